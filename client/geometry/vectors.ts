/** gl-matrix results in new arrays of doubles, for code where clarity counts more than allocations. */
import { type ReadonlyQuat, type ReadonlyVec3, vec3 } from "gl-matrix";

export const UP: ReadonlyVec3 = [0, 1, 0];

export const sum = (a: ReadonlyVec3, b: ReadonlyVec3): vec3 => vec3.add([0, 0, 0], a, b);
export const difference = (a: ReadonlyVec3, b: ReadonlyVec3): vec3 => vec3.subtract([0, 0, 0], a, b);
export const scaled = (a: ReadonlyVec3, factor: number): vec3 => vec3.scale([0, 0, 0], a, factor);
export const cross = (a: ReadonlyVec3, b: ReadonlyVec3): vec3 => vec3.cross([0, 0, 0], a, b);
export const mixed = (a: ReadonlyVec3, b: ReadonlyVec3, t: number): vec3 => vec3.lerp([0, 0, 0], a, b, t);
export const horizontal = (a: ReadonlyVec3): vec3 => [a[0], 0, a[2]];

/** The point `distance` times `direction` away from `origin`. */
export function along(origin: ReadonlyVec3, direction: ReadonlyVec3, distance: number): vec3 {
  return vec3.scaleAndAdd([0, 0, 0], origin, direction, distance);
}

/** `a` at unit length, or `fallback` where it has no direction. */
export function unit(a: ReadonlyVec3, fallback: ReadonlyVec3 = UP): vec3 {
  const length = vec3.length(a);
  return length > 1e-12 ? scaled(a, 1 / length) : scaled(fallback, 1);
}

export function limited(a: ReadonlyVec3, length: number): vec3 {
  return scaled(a, Math.min(1, length / (vec3.length(a) || 1)));
}

export function rotated(a: ReadonlyVec3, q: ReadonlyQuat): vec3 {
  return vec3.transformQuat([0, 0, 0], a, q);
}

export function unrotated(a: ReadonlyVec3, q: ReadonlyQuat): vec3 {
  return rotated(a, [-q[0], -q[1], -q[2], q[3]]);
}

export function clamp(x: number, min: number, max: number): number {
  return Math.min(Math.max(x, min), max);
}

export function radians(degrees: number): number {
  return degrees * Math.PI / 180;
}
