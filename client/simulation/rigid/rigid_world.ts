/** Rigid bodies of any shape under gravity. */
import type { ReadonlyQuat, ReadonlyVec3 } from "gl-matrix";
import type { Bounds } from "../../geometry/camera.ts";
import type { Mesh } from "../../geometry/mesh.ts";

/** A ball, a box, or triangles. Those of a dynamic body count as their convex hull. */
export type Collider = { radius: number } | Bounds | { meshes: readonly Mesh[] };

export interface RigidBodyDesc {
  collider: Collider;
  isDynamic: boolean;
  position: ReadonlyVec3;
  orientation: ReadonlyQuat;
  mass?: number;
  friction?: number;
  restitution?: number;
  velocity?: ReadonlyVec3;
}

export interface RigidBodyState {
  position: ReadonlyVec3;
  orientation: ReadonlyQuat;
  velocity: ReadonlyVec3;
  spin: ReadonlyVec3;
}

export interface RigidWorld {
  step(seconds: number): void;
  /** By its place in the list that the world was made from. */
  stateOf(index: number): RigidBodyState | undefined;
  fork(): RigidWorld;
}

/** `floor` is the height of an endless ground. */
export type RigidWorldFactory = (
  bodies: readonly (RigidBodyDesc | undefined)[],
  floor?: number,
) => RigidWorld;
