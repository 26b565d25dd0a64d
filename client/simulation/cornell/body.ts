import { quat, type ReadonlyVec3, vec3 } from "gl-matrix";
import { cross, difference, mixed, sum, unit } from "../../geometry/vectors.ts";

export interface Pose {
  position: vec3;
  orientation: quat;
}

export class Body {
  readonly position: vec3;
  readonly orientation: quat = [0, 0, 0, 1];
  velocity: vec3 = [0, 0, 0];
  /** Angular velocity, in the world's axes. */
  spin: vec3 = [0, 0, 0];
  /** The pose before the last step. */
  #before?: Pose;

  constructor(position: ReadonlyVec3) {
    this.position = vec3.copy([0, 0, 0], position);
  }

  /** Takes on all that another body knows of its motion, apart from its position. */
  copyMotion(other: Body): this {
    quat.copy(this.orientation, other.orientation);
    [this.velocity, this.spin, this.#before] = structuredClone([other.velocity, other.spin, other.#before]);
    return this;
  }

  velocityAt(point: ReadonlyVec3): vec3 {
    return sum(this.velocity, cross(this.spin, difference(point, this.position)));
  }

  /** Rotates by `rotation`: a vector along the axis, as long as the angle. */
  turn(rotation: ReadonlyVec3): void {
    const step = quat.setAxisAngle([0, 0, 0, 1], unit(rotation), vec3.length(rotation));
    quat.normalize(this.orientation, quat.multiply(step, step, this.orientation));
  }

  rememberPose(): void {
    this.#before ??= { position: [0, 0, 0], orientation: [0, 0, 0, 1] };
    vec3.copy(this.#before.position, this.position);
    quat.copy(this.#before.orientation, this.orientation);
  }

  /** Frames fall between steps, and would judder if they showed the nearest one. */
  poseAt(shareOfLastStep: number): Pose {
    const before = this.#before ?? this;
    return {
      position: mixed(before.position, this.position, shareOfLastStep),
      orientation: quat.slerp([0, 0, 0, 1], before.orientation, this.orientation, shareOfLastStep),
    };
  }
}
