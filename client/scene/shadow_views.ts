/** The table of shadow views: how each light sees the scene, and where that lies in the shadow atlas. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { type Bounds, cornersOfBox, lookAt } from "../geometry/camera.ts";
import { along, difference, scaled, sum } from "../geometry/vectors.ts";
import { directionOf, type Light, shadowedLightsOf } from "./light.ts";
import { perLights } from "./scene_desc.ts";

/** In the order of the constants in engine/shadows.glsl. */
export const SHADOW_PROJECTIONS = ["perspective", "orthographic", "cube", "cascades"] as const;

/** How many tiles a sun has. */
export const CASCADES = 4;
/** Where there are cascades, a tile's side is a multiple of this, so that they can snap to every atlas at once. */
export const TILE_STEP = 32;
const TILE_COUNTS = { perspective: 1, orthographic: 1, cube: 6, cascades: CASCADES };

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
  /** A cube's other faces, and a sun's other cascades, have the tiles after it. */
  firstTile: number;
}

export interface ShadowTile {
  light: number;
  /** Of a cube, or else the cascade. */
  face: number;
  /** Its axes are left-handed on the screen, so triangles wind the other way. */
  isMirrored: boolean;
}

export interface ShadowAtlas {
  /** One for each light that casts shadows. */
  views: ShadowView[];
  /** Row by row, from the lower left. */
  tiles: ShadowTile[];
  /** Tiles across and up. */
  layout: [number, number];
}

export const shadowAtlasOf = perLights((scene): ShadowAtlas => {
  const [tiles, { bounds }] = [[] as ShadowTile[], scene];
  const views = shadowedLightsOf(scene).map((light, index): ShadowView => {
    const firstTile = tiles.length;
    for (let face = 0; face < TILE_COUNTS[light.shadow?.projection ?? "cube"]; face++) {
      tiles.push({ light: index, face, isMirrored: !light.shadow && face < 3 });
    }
    return { ...light.shadow ? fittedView(light, bounds) : cubeView(light, bounds), firstTile };
  });
  return { views, tiles, layout: layoutFor(tiles.length) };
});

function layoutFor(count: number): [number, number] {
  if (count === 1) return [1, 1];
  const across = count > 1 && count <= 4 ? 2 : count <= 6 ? 3 : count <= 36 ? 6 : Math.ceil(Math.sqrt(count));
  return [across, Math.max(Math.ceil(count / across), 2)];
}

/** The side planes of a tile's frustum. Each is a unit normal that points inward, then the offset. */
export function frustumOf({ projection, eye, axes, extent }: ShadowView, face: number): number[][] {
  if (projection === "cascades") return []; // They follow the camera.
  const [right, up, forward] = projection === "cube" ? cubeFaceAxes(face) : axes;
  const [slope, margin] = projection === "orthographic" ? [0, extent] : [extent, 0];
  return [right, up].flatMap((side) => [side, scaled(side, -1)]).map((side) => {
    const normal = scaled(along(side, forward, slope), 1 / Math.hypot(1, slope));
    return [...normal, margin - vec3.dot(normal, eye)];
  });
}

/** The narrowest square frustum from the light's eye that takes in every corner of the scene. */
function fittedView(light: Light, bounds: Bounds): Omit<ShadowView, "firstTile"> {
  const { projection, eye, halfAngle } = light.shadow!;
  const view = lookAt(eye, sum(eye, directionOf(light)));
  const row = (at: number): vec3 => [view[at], view[4 + at], view[8 + at]];
  const axes: Axes = [row(0), row(1), scaled(row(2), -1)];
  if (halfAngle) {
    const { near, far } = cubeView(light, bounds);
    return { projection, eye, axes, near, far, extent: CUBE_FACE_EXTENT * Math.tan(halfAngle) };
  }
  const corners = cornersOfBox(bounds).map((corner) =>
    axes.map((axis) => vec3.dot(axis, difference(corner, eye)))
  );
  const depths = corners.map(([, , z]) => z);
  const extents = corners.map(([x, y, z]) =>
    Math.max(Math.abs(x), Math.abs(y)) / (projection === "perspective" ? z : 1)
  );
  const [near, far] = [0.99 * Math.min(...depths), 1.01 * Math.max(...depths)];
  const border = projection === "cascades" ? CUBE_FACE_EXTENT : 1;
  return { projection, eye, axes, near, far, extent: border * Math.max(...extents) };
}

function cubeView(light: Light, { min, max }: Bounds): Omit<ShadowView, "firstTile"> {
  const size = vec3.distance(min, max);
  const farthest = Math.max(
    ...cornersOfBox({ min, max }).map((corner) => vec3.distance(corner, light.position)),
  );
  return {
    projection: "cube",
    eye: along(light.position, directionOf(light), CUBE.nudge * size),
    axes: cubeFaceAxes(0),
    near: CUBE.near * size,
    far: CUBE.far * Math.max(size, farthest),
    extent: CUBE_FACE_EXTENT,
  };
}

/** As in engine/cube.glsl. */
function cubeFaceAxes(face: number): Axes {
  const [x, y, z] = [0, 1, 2].map((axis) => axis !== face % 3 ? 0 : face < 3 ? 1 : -1);
  return [[z, x, y], [y, z, x], [x, y, z]];
}
