/** What a scene gives a renderer to draw. Lengths are in metres, and light is radiance, in linear RGB. */
import type { ReadonlyMat4, ReadonlyVec3 } from "gl-matrix";
import type { Bounds } from "./camera.ts";
import type { Material } from "./material.ts";
import type { Mesh } from "./mesh.ts";

export interface Model {
  mesh: Mesh;
  /** Fewer triangles of the same shape, for voxelising. */
  coarse: Mesh;
}

export interface SceneObject {
  model: Model;
  material: Material;
  /** Rotation, translation and one scale for all axes. */
  matrix: ReadonlyMat4;
  /** Where it was in the frame before. */
  previousMatrix: ReadonlyMat4;
  castsShadow: boolean;
  /** It never moves, and no other object has its model, so work on it can be done once. */
  isFixed?: boolean;
  /** Its emission is one of the scenery's lights, and must not be counted again as indirect light. */
  isLight?: boolean;
}

/** A disc that shines to one side. */
export interface DiscLight {
  position: ReadonlyVec3;
  direction: ReadonlyVec3;
  radius: number;
  radiance: ReadonlyVec3;
  /** A point behind the disc, from which one perspective view takes in all that it lights. */
  eye: ReadonlyVec3;
}

/** The user's pointer on a flat scene. Places are in uv. */
export interface PointerState {
  /** Where it was when it was last pressed. */
  position: readonly [number, number];
  click: readonly [number, number];
  isDown: boolean;
  /** This is the first frame since the click. */
  isClick: boolean;
}

export interface Scenery {
  objects: readonly SceneObject[];
  light?: DiscLight;
  pointer?: PointerState;
  bounds: Bounds;
}
