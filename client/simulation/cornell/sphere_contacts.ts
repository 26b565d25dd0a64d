import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { along, cross, difference, scaled, unit } from "../../geometry/vectors.ts";
import type { Constants } from "./constants.ts";
import { lampCentre, SIDES, type Surface } from "./room.ts";
import type { Sphere } from "./sphere.ts";
import type { Tumbler } from "./tumbler.ts";

export interface Hit {
  point: ReadonlyVec3;
  normal: ReadonlyVec3;
}

/** Bounces a sphere off everything that is not a sphere. Returns where it hit. */
export function bounce(sphere: Sphere, tumblers: readonly Tumbler[], constants: Constants): Hit[] {
  const hits: Hit[] = [];

  function touch(normal: ReadonlyVec3, depth: number, surface?: Surface, tumbler?: Tumbler): void {
    sphere.pushOut(normal, depth);
    const change = sphere.reflect(normal);
    if (change === 0) return;
    const point = along(sphere.position, normal, -sphere.radius);
    tumbler?.applyImpulse(scaled(normal, -sphere.mass * change), point);
    sphere.spin = scaled(cross(normal, sphere.velocity), 1 / sphere.radius);
    sphere.surface = surface ?? sphere.surface;
    hits.push({ point, normal });
  }

  for (const tumbler of tumblers) {
    if (vec3.squaredDistance(sphere.position, tumbler.position) > (tumbler.reach + sphere.radius) ** 2) {
      continue;
    }
    const depth = sphere.radius - tumbler.signedDistance(sphere.position);
    if (depth > 0) touch(tumbler.gradient(sphere.position), depth, "tumbler", tumbler);
  }

  const lamp = lampCentre(constants);
  const depthInLamp = sphere.radius + constants["lamp.radius"] - vec3.distance(sphere.position, lamp);
  if (depthInLamp > 0) touch(unit(difference(sphere.position, lamp)), depthInLamp, "lamp");

  // The sides come last, so that nothing else can push a sphere through them.
  for (const { normal, surface } of SIDES) {
    const depth = sphere.radius - constants["room.halfWidth"] - vec3.dot(sphere.position, normal);
    if (depth > 0) touch(normal, depth, surface);
  }
  return hits;
}

/** Sweeps along x, so that each marble is tested only against those beside it. */
export function collideMarbles(marbles: readonly Sphere[]): void {
  const sorted = marbles.toSorted((a, b) => a.position[0] - b.position[0]);
  sorted.forEach((a, index) => {
    for (let next = index + 1; next < sorted.length; next++) {
      const b = sorted[next];
      if (b.position[0] - a.position[0] > a.radius + b.radius) break;
      if (areTouching(a, b)) collideElastically(a, b);
    }
  });
}

export function areTouching(a: Sphere, b: Sphere): boolean {
  return vec3.squaredDistance(a.position, b.position) < (a.radius + b.radius) ** 2;
}

function collideElastically(a: Sphere, b: Sphere): void {
  const normal = unit(difference(b.position, a.position));
  const depth = a.radius + b.radius - vec3.distance(a.position, b.position);
  a.pushOut(normal, -depth / 2);
  b.pushOut(normal, depth / 2);

  const closing = vec3.dot(difference(a.velocity, b.velocity), normal);
  if (closing <= 0) return;
  const impulse = 2 * closing / (1 / a.mass + 1 / b.mass);
  a.velocity = along(a.velocity, normal, -impulse / a.mass);
  b.velocity = along(b.velocity, normal, impulse / b.mass);
  [a.surface, b.surface] = [b.surface, a.surface];
}
