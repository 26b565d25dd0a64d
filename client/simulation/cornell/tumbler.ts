import { mat3, type ReadonlyVec3, vec3 } from "gl-matrix";
import { TumblerShape } from "../../geometry/tumbler.ts";
import {
  along,
  cross,
  difference,
  limited,
  radians,
  rotated,
  scaled,
  sum,
  unrotated,
  UP,
} from "../../geometry/vectors.ts";
import { Body } from "./body.ts";
import type { Constants } from "./constants.ts";

/** Below this spin friction fades out. At full strength it would hold a tumbler still, leaning a little. */
const CREEP_SPIN = 0.05;
const AT_REST = 1e-6;
/** Spheres lose nothing to the tumblers that they hit, so a trapped fireball could spin one up for ever. */
const MAX_SPIN = 30;

/** What all tumblers share. */
export interface TumblerBuild {
  shape: TumblerShape;
  mass: number;
  /** The principal moments, about the origin. */
  inertia: ReadonlyVec3;
}

export function buildTumbler(constants: Constants): TumblerBuild {
  const bottom = constants["tumbler.bottomRadius"];
  const top = Math.min(constants["tumbler.topRadius"], 0.95 * bottom);
  const shape = new TumblerShape(bottom, top, radians(constants["tumbler.halfAngle"]));
  return { shape, mass: constants["tumbler.mass"], inertia: shape.inertia(constants["tumbler.mass"]) };
}

/**
 * A roly-poly toy. It rolls without slipping, so at any instant it only turns about the point where it
 * touches the floor, and its spin decides its velocity.
 */
export class Tumbler extends Body {
  /** In the user's hand it moves as it is told, and impulses do nothing to it. */
  held = false;

  constructor(position: ReadonlyVec3, public build: TumblerBuild) {
    super(position);
  }

  get axis(): vec3 {
    return rotated(UP, this.orientation);
  }

  spheres(): { centre: ReadonlyVec3; radius: number }[] {
    const { bottomRadius, topRadius, height } = this.build.shape;
    return [
      { centre: this.position, radius: bottomRadius },
      { centre: along(this.position, this.axis, height), radius: topRadius },
    ];
  }

  /** No part of it is farther than this from its origin. */
  get reach(): number {
    return this.build.shape.height + this.build.shape.topRadius;
  }

  signedDistance(point: ReadonlyVec3): number {
    return this.build.shape.signedDistance(this.#toLocal(point));
  }

  gradient(point: ReadonlyVec3): vec3 {
    return rotated(this.build.shape.gradient(this.#toLocal(point)), this.orientation);
  }

  roll(spin: ReadonlyVec3): void {
    this.spin = limited(spin, MAX_SPIN);
    this.velocity = cross(this.spin, scaled(UP, this.build.shape.bottomRadius));
  }

  applyImpulse(impulse: ReadonlyVec3, point: ReadonlyVec3): void {
    if (!this.held) this.roll(sum(this.spin, this.#spinFrom(impulse, point)));
  }

  /** n · K n: how much a unit impulse along `normal` changes the speed of `point` along it. */
  response(normal: ReadonlyVec3, point: ReadonlyVec3): number {
    return this.held ? 0 : vec3.dot(normal, cross(this.#spinFrom(normal, point), this.#lever(point)));
  }

  /** The righting force, then friction. */
  accelerate(dt: number, constants: Constants): void {
    const axis = this.axis;
    this.applyImpulse(scaled(axis, -constants["tumbler.righting"] * dt), sum(this.position, UP));

    const speed = vec3.length(this.spin);
    const braking = constants["tumbler.friction"] * constants["physics.gravity"] /
      this.build.shape.bottomRadius;
    const kept = Math.max(0, 1 - braking * dt / Math.max(speed, CREEP_SPIN));
    const isAtRest = speed < AT_REST && Math.hypot(axis[0], axis[2]) < AT_REST;
    this.roll(scaled(this.spin, isAtRest ? 0 : kept));
  }

  move(dt: number): void {
    vec3.scaleAndAdd(this.position, this.position, this.velocity, dt);
    this.turn(scaled(this.spin, dt));
  }

  /**
   * The floor's friction, which restores rolling, has no moment about the point of contact. So taking
   * moments there gives in one step what the impulse and that friction do together.
   */
  #spinFrom(impulse: ReadonlyVec3, point: ReadonlyVec3): vec3 {
    const { shape, mass, inertia } = this.build;
    // Q I Qᵀ, where the columns of Q are the body's axes.
    const rotation = mat3.fromQuat(Array(9), this.orientation);
    const tensor = mat3.multiply(Array(9), rotation, [inertia[0], 0, 0, 0, inertia[1], 0, 0, 0, inertia[2]]);
    mat3.multiply(tensor, tensor, mat3.transpose(rotation, rotation));
    // The parallel axis theorem moves it down to the floor.
    tensor[0] += mass * shape.bottomRadius ** 2;
    tensor[8] += mass * shape.bottomRadius ** 2;
    return vec3.transformMat3([0, 0, 0], cross(this.#lever(point), impulse), mat3.invert(tensor, tensor)!);
  }

  #lever(point: ReadonlyVec3): vec3 {
    return along(difference(point, this.position), UP, this.build.shape.bottomRadius);
  }

  #toLocal(point: ReadonlyVec3): vec3 {
    return unrotated(difference(point, this.position), this.orientation);
  }
}
