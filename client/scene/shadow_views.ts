/** The table of shadow views: how each light sees the scene, and where that lies in the shadow atlas. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { type Bounds, lookAt } from "../geometry/camera.ts";
import { along, difference, scaled, sum } from "../geometry/vectors.ts";
import { directionOf, type Light } from "./light.ts";
import type { SceneDesc } from "./scene_desc.ts";

/** In the order of the constants in engine/shadows.glsl. */
export const SHADOW_PROJECTIONS = ["perspective", "orthographic", "cube"] as const;

/** As in engine/cube.glsl. */
const CUBE_FACE_EXTENT = 1.08;
/** These are in diagonals of the scene. A cube's eye is nudged forward, since its light may lie in a ceiling. */
const CUBE = { near: 0.002, far: 1.01, nudge: 0.0002 };

type Axes = readonly [right: ReadonlyVec3, up: ReadonlyVec3, forward: ReadonlyVec3];

export interface ShadowView {
  projection: typeof SHADOW_PROJECTIONS[number];
  eye: ReadonlyVec3;
  /** For a cube, those of its first face. */
  axes: Axes;
  near: number;
  far: number;
  /** Half of its width: at a distance of 1, unless it is orthographic. */
  extent: number;
  /** A cube has this tile and the next five. */
  firstTile: number;
}

export interface ShadowTile {
  light: number;
  face: number;
  /** Its axes are left-handed on the screen, so triangles wind the other way. */
  isMirrored: boolean;
}

export interface ShadowAtlas {
  /** One for each light. */
  views: ShadowView[];
  /** Row by row, from the lower left. */
  tiles: ShadowTile[];
  /** Tiles across and up. */
  layout: [number, number];
}

export function shadowAtlasOf({ lights, bounds }: SceneDesc): ShadowAtlas {
  const tiles: ShadowTile[] = [];
  const views = lights.map((light, index): ShadowView => {
    const firstTile = tiles.length;
    for (let face = 0; face < (light.shadow ? 1 : 6); face++) {
      tiles.push({ light: index, face, isMirrored: !light.shadow && face < 3 });
    }
    return { ...light.shadow ? fittedView(light, bounds) : cubeView(light, bounds), firstTile };
  });
  const count = tiles.length;
  return { views, tiles, layout: count === 1 ? [1, 1] : count <= 6 ? [3, 2] : [6, Math.ceil(count / 6)] };
}

/** The side planes of a tile's frustum. Each is a unit normal that points inward, then the offset. */
export function frustumOf({ projection, eye, axes, extent }: ShadowView, face: number): number[][] {
  const [right, up, forward] = projection === "cube" ? cubeFaceAxes(face) : axes;
  const [slope, margin] = projection === "orthographic" ? [0, extent] : [extent, 0];
  return [right, up].flatMap((side) => [side, scaled(side, -1)]).map((side) => {
    const normal = scaled(along(side, forward, slope), 1 / Math.hypot(1, slope));
    return [...normal, margin - vec3.dot(normal, eye)];
  });
}

/** The narrowest square frustum from the light's eye that takes in every corner of the scene. */
function fittedView(light: Light, bounds: Bounds): Omit<ShadowView, "firstTile"> {
  const { projection, eye } = light.shadow!;
  const view = lookAt(eye, sum(eye, directionOf(light)));
  const row = (at: number): vec3 => [view[at], view[4 + at], view[8 + at]];
  const axes: Axes = [row(0), row(1), scaled(row(2), -1)];
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
    const [x, y, z] = [0, 1, 2].map((axis) => (corner >> axis & 1 ? bounds.max : bounds.min)[axis]);
    return axes.map((axis) => vec3.dot(axis, difference([x, y, z], eye)));
  });
  const depths = corners.map(([, , z]) => z);
  const extents = corners.map(([x, y, z]) =>
    Math.max(Math.abs(x), Math.abs(y)) / (projection === "orthographic" ? 1 : z)
  );
  const [near, far] = [0.99 * Math.min(...depths), 1.01 * Math.max(...depths)];
  return { projection, eye, axes, near, far, extent: Math.max(...extents) };
}

function cubeView(light: Light, { min, max }: Bounds): Omit<ShadowView, "firstTile"> {
  const size = vec3.distance(min, max);
  return {
    projection: "cube",
    eye: along(light.position, directionOf(light), CUBE.nudge * size),
    axes: cubeFaceAxes(0),
    near: CUBE.near * size,
    far: CUBE.far * size,
    extent: CUBE_FACE_EXTENT,
  };
}

/** As in engine/cube.glsl. */
function cubeFaceAxes(face: number): Axes {
  const [x, y, z] = [0, 1, 2].map((axis) => axis !== face % 3 ? 0 : face < 3 ? 1 : -1);
  return [[z, x, y], [y, z, x], [x, y, z]];
}
