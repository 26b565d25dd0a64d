import type { ReadonlyVec3, vec3 } from "gl-matrix";
import { cross, unit } from "../geometry/vectors.ts";

/** In the order of the constants in engine/lights.glsl. */
export const LIGHT_SHAPES = ["disc", "rectangle", "sphere"] as const;

/** Each has a channel of the buffer `visibility`. */
export const MAX_LIGHTS = 4;

/** An area light whose irradiance has a closed form. A disc or a rectangle shines along right × up. */
export interface Light {
  shape: typeof LIGHT_SHAPES[number];
  position: ReadonlyVec3;
  /** From the middle to the edge, at right angles. For a disc or a sphere, each is as long as the radius. */
  right: ReadonlyVec3;
  up: ReadonlyVec3;
  radiance: ReadonlyVec3;
  /** For a disc that is the rim of a spherical cap: how far behind it the centre of that sphere lies. */
  recess?: number;
  /** For a light outside the scene: one view from `eye` takes in all that it lights. Otherwise it has a cube map. */
  shadow?: { projection: "perspective" | "orthographic"; eye: ReadonlyVec3 };
}

export function directionOf({ right, up }: Light): vec3 {
  return cross(unit(right), unit(up));
}
