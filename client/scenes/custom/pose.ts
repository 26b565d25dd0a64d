/** Where an object stands. A renderer takes one scale for all axes, so any other goes into a copy of the mesh. */
import { mat4, quat, type ReadonlyQuat, type ReadonlyVec3 } from "gl-matrix";
import { type Triple, tripleOf } from "../../../common/field_types.ts";
import { memoize } from "../../../common/memoize.ts";
import type { ObjectSpec } from "../../../common/objects.ts";
import { transformed } from "../../geometry/transform.ts";
import type { MeshLods } from "../../scene/scene_desc.ts";

export interface Pose {
  position: ReadonlyVec3;
  orientation: ReadonlyQuat;
}

export function poseOf({ position = [0, 0, 0], rotation = [0, 0, 0] }: ObjectSpec): Pose {
  return { position, orientation: orientationOf(rotation) };
}

/** In degrees about the world's x, then y, then z. */
export function orientationOf([x, y, z]: ReadonlyVec3): quat {
  return quat.fromEuler([0, 0, 0, 1], x, y, z, "zyx");
}

/** The reverse. */
export function rotationOf([x, y, z, w]: ReadonlyQuat): [number, number, number] {
  const sinY = 2 * (w * y - z * x);
  const angles = Math.abs(sinY) > 0.999999 ? [2 * Math.atan2(x, w), Math.sign(sinY) * Math.PI / 2, 0] : [
    Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)),
    Math.asin(sinY),
    Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)),
  ];
  return angles.map((angle) => angle * 180 / Math.PI) as [number, number, number];
}

export function matrixOf({ position, orientation }: Pose, scale: number): mat4 {
  return mat4.fromRotationTranslationScale(Array(16).fill(0), orientation, position, [scale, scale, scale]);
}

/** A scale as its largest factor, and the stretch that is left. */
export function splitScale({ scale = 1 }: ObjectSpec): { size: number; stretch: Triple } {
  const factors = tripleOf(scale);
  const size = Math.max(...factors.map(Math.abs));
  return { size, stretch: [factors[0] / size, factors[1] / size, factors[2] / size] };
}

/** Dragging a handle makes one after another, so only the latest of each model's are kept. */
const MAX_STRETCHES = 64;
const stretches = memoize((_: MeshLods) => new Map<string, MeshLods>());

export function stretched(model: MeshLods, stretch: Triple): MeshLods {
  if (stretch.every((factor) => factor === 1)) return model;
  const [known, key] = [stretches(model), String(stretch)];
  const matrix = mat4.fromScaling(mat4.create(), stretch);
  const mesh = known.get(key)?.mesh ?? transformed(model.mesh, matrix);
  const made = known.get(key) ??
    { mesh, coarse: model.coarse === model.mesh ? mesh : transformed(model.coarse, matrix) };
  known.delete(key);
  if (known.set(key, made).size > MAX_STRETCHES) known.delete(known.keys().next().value!);
  return made;
}
