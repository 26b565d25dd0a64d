import { type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Ray } from "../../geometry/camera.ts";
import {
  along,
  clamp,
  cross,
  difference,
  horizontal,
  limited,
  scaled,
  sum,
  unit,
  UP,
} from "../../geometry/vectors.ts";
import type { Tumbler } from "./tumbler.ts";
import { greatestTilt } from "./tumbler_contacts.ts";

/** The share of the way to the pointer that a held tumbler covers in a second, were it to keep its pace. */
const EAGERNESS = 30;
const MAX_SPEED = 5;
const MAX_SPIN = 10;

export interface Pick {
  tumbler: Tumbler;
  point: ReadonlyVec3;
  /** Below its centre of mass a tumbler is carried; above, it is tipped. */
  action: "move" | "tilt";
}

/** Sphere-traces each tumbler's distance field; the nearest hit wins. */
export function pick(tumblers: readonly Tumbler[], { origin, direction }: Ray): Pick | undefined {
  let nearest: Pick | undefined;
  let nearestDistance = Infinity;
  for (const tumbler of tumblers) {
    const end = Math.min(nearestDistance, vec3.distance(origin, tumbler.position) + tumbler.reach);
    for (let distance = 0, step = 0; distance < end && step < 200; step++) {
      const point = along(origin, direction, distance);
      const clearance = tumbler.signedDistance(point);
      if (clearance < 1e-4) {
        nearest = { tumbler, point, action: point[1] < tumbler.position[1] ? "move" : "tilt" };
        nearestDistance = distance;
        break;
      }
      distance += clearance;
    }
  }
  return nearest;
}

/** Holds one tumbler, and steers it toward the pointer. */
export class Hand {
  readonly tumbler: Tumbler;
  readonly #grab: Pick;
  readonly #viewDirection: ReadonlyVec3;
  readonly #startPosition: ReadonlyVec3;
  readonly #startTilt: ReadonlyVec3;
  /** How far the pointer has pulled, in the horizontal plane. */
  #pull: ReadonlyVec3 = [0, 0, 0];

  constructor(grab: Pick, ray: Ray) {
    const { position, axis } = this.tumbler = grab.tumbler;
    this.#grab = grab;
    this.#viewDirection = ray.direction;
    this.#startPosition = vec3.copy([0, 0, 0], position);
    this.#startTilt = scaled(unit(horizontal(axis)), Math.acos(clamp(axis[1], -1, 1)));
    this.tumbler.held = true;
  }

  aim(ray: Ray): void {
    const { point, action } = this.#grab;
    if (action === "move") {
      this.#pull = horizontal(difference(meetPlane(ray, point, UP), point));
      return;
    }
    // Seen nearly edge on, a level plane would turn a small drag into a large tilt. So the drag is
    // measured across the view, and dragging down tips the tumbler toward the viewer.
    const drag = difference(meetPlane(ray, point, this.#viewDirection), point);
    const right = unit(cross(this.#viewDirection, UP), [1, 0, 0]);
    const up = cross(right, this.#viewDirection);
    this.#pull = along(scaled(right, vec3.dot(drag, right)), cross(UP, right), vec3.dot(drag, up));
  }

  /** Sets the velocity and spin that the next step moves the tumbler by. */
  steer(): void {
    const { tumbler } = this;
    if (this.#grab.action === "move") {
      tumbler.spin = [0, 0, 0];
      const remaining = horizontal(difference(sum(this.#startPosition, this.#pull), tumbler.position));
      tumbler.velocity = limited(scaled(remaining, EAGERNESS), MAX_SPEED);
      return;
    }
    // Rolling through an angle moves the grabbed point by that angle times its height over the floor.
    const lever = this.#grab.point[1] - this.#startPosition[1] + tumbler.build.shape.bottomRadius;
    const tilt = limited(along(this.#startTilt, this.#pull, 1 / lever), greatestTilt(tumbler));
    const angle = vec3.length(tilt);
    const wanted = along(scaled(UP, Math.cos(angle)), unit(tilt), Math.sin(angle));
    const turn = scaled(unit(cross(tumbler.axis, wanted)), vec3.angle(tumbler.axis, wanted));
    tumbler.roll(limited(scaled(turn, EAGERNESS), MAX_SPIN));
  }

  release(): void {
    this.tumbler.held = false;
    this.tumbler.roll(this.tumbler.spin);
  }
}

/** A ray that passes above the horizon of the plane gives a point far along it. */
function meetPlane({ origin, direction }: Ray, point: ReadonlyVec3, normal: ReadonlyVec3): vec3 {
  const distance = vec3.dot(difference(point, origin), normal) / vec3.dot(direction, normal);
  const far = 4 * vec3.distance(point, origin);
  return along(origin, direction, distance > 0 ? Math.min(distance, far) : far);
}
