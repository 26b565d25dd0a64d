/** What a scene gives a renderer to draw. Lengths are in metres, and light is radiance, in linear RGB. */
import type { ReadonlyMat4, ReadonlyVec3 } from "gl-matrix";
import type { Bounds } from "../geometry/camera.ts";
import type { Material } from "./material.ts";
import type { Mesh } from "../geometry/mesh.ts";

export interface MeshLods {
  mesh: Mesh;
  /** Fewer triangles of the same shape, for voxelising. */
  coarse: Mesh;
  /** The meshes stand for the unit sphere, which rays meet exactly. */
  isSphere?: boolean;
  /** The shape that they stand for, if it has so simple a distance field. */
  roundCone?: RoundCone;
}

/** For where a ball is only a few texels across. */
export function coarseIfSphere({ isSphere, coarse, mesh }: MeshLods): Mesh {
  return isSphere ? coarse : mesh;
}

/** Two balls and all between them. Each is x, y, z and a radius, and the larger comes first. */
export type RoundCone = readonly [readonly number[], readonly number[]];

export interface SceneObject {
  model: MeshLods;
  material: Material;
  /** Rotation, translation and one scale for all axes. */
  matrix: ReadonlyMat4;
  /** Where it was in the frame before. */
  previousMatrix: ReadonlyMat4;
  castsShadow: boolean;
  /** It never moves, and no other object has its model, so work on it can be done once. */
  isStatic?: boolean;
  /** Its emission is one of the scenery's lights, and must not be counted again as indirect light. */
  isLight?: boolean;
  /** The share of its surface that lies inside other objects, where it neither gives nor stops light. */
  buriedFraction?: number;
}

/** Emitters as a shape whose light has a closed form. A disc or a rectangle shines along right × up. */
export interface Light {
  shape: typeof LIGHT_SHAPES[number];
  position: ReadonlyVec3;
  /** From the middle to the edge, at right angles. For a bulb, each is as long as its radius. */
  right: ReadonlyVec3;
  up: ReadonlyVec3;
  radiance: ReadonlyVec3;
  /** For a scene's only light: a point from which one perspective view takes in all that it lights. */
  eye?: ReadonlyVec3;
  /** For a disc that is the rim of a glowing cap: how far behind it the centre of the cap's sphere lies. */
  recess?: number;
}

/** In the order of the constants in lib/lights.glsl. Only the first light can be a disc. */
export const LIGHT_SHAPES = ["disc", "rectangle", "bulb"] as const;
/** Each has a channel of the buffer `visibility`. */
export const MAX_LIGHTS = 4;

/** The user's pointer on a flat scene. Places are in uv. */
export interface PointerState {
  /** Where it was when it was last pressed. */
  position: readonly [number, number];
  click: readonly [number, number];
  isDown: boolean;
  /** This is the first frame since the click. */
  isClick: boolean;
}

/** A rectangle that faces along right × up. */
export interface PlanarMirror {
  centre: ReadonlyVec3;
  /** From the middle to the edge. */
  right: ReadonlyVec3;
  up: ReadonlyVec3;
}

/** What is seen from `position` stands for what is seen from anywhere within `reach` of it. */
export interface Probe {
  position: ReadonlyVec3;
  reach: number;
  /** What it stands over: half its length, its height, and half its width. Past its edge, the probe is wrong. */
  ground: ReadonlyVec3;
}

export interface SceneDesc {
  objects: readonly SceneObject[];
  lights: readonly Light[];
  /** Where to look round from, to find what shiny things reflect. */
  probe?: Probe;
  /** The glass of one of the objects. */
  mirror?: PlanarMirror;
  pointer?: PointerState;
  bounds: Bounds;
  /** The length that counts as a metre, where a model's own unit is unknown. */
  metre?: number;
}
