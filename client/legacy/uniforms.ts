/** The lights and shadow views, as the uniforms of lib/light.glsl, lib/lights.glsl and shadow/. */
import { mat4, vec3 } from "gl-matrix";
import { lookAt } from "../geometry/camera.ts";
import { sum } from "../geometry/vectors.ts";
import type { Uniforms } from "../gl/program.ts";
import type { Constants } from "../glsl/constants.ts";
import { directionOf, type Light } from "../scene/light.ts";
import { perLights, type SceneDesc } from "../scene/scene_desc.ts";
import { shadowAtlasOf } from "../scene/shadow_views.ts";

/** The length of the released arrays, and the numbers of the shapes in them. */
const ARRAY_LENGTH = 4;
const SHAPES = { disc: 0, rectangle: 1, sphere: 2 };

const UNLIT: Light = {
  shape: "disc",
  position: [0, 0, 0],
  right: [1, 0, 0],
  up: [0, 0, 1],
  radiance: [0, 0, 0],
};

export function releasedConstants(scene: SceneDesc): Constants {
  return {
    lightCount: Math.min(scene.lights.length, ARRAY_LENGTH),
    shapesInUse: scene.lights.reduce((bits, { shape }) => bits | 1 << SHAPES[shape], 0),
    shadowTiles: shadowAtlasOf(scene).layout,
  };
}

export const releasedUniforms = perLights((scene): Uniforms => {
  const array = (size: number, of: (light: Light) => Iterable<number>): number[] =>
    Array.from(
      { length: ARRAY_LENGTH },
      (_, at) => scene.lights[at] ? [...of(scene.lights[at])] : Array(size).fill(0),
    ).flat();
  const [lamp = UNLIT] = scene.lights;
  const area = 4 * vec3.length(lamp.right) * vec3.length(lamp.up);
  const [{ projection, eye, axes, near, far, extent }] = shadowAtlasOf({ ...scene, lights: [lamp] }).views;
  const lightViewProjection = mat4.create();
  if (projection !== "cube") {
    if (projection === "perspective") {
      mat4.perspective(lightViewProjection, 2 * Math.atan(extent), 1, near, far);
    } else mat4.ortho(lightViewProjection, -extent, extent, -extent, extent, near, far);
    mat4.multiply(lightViewProjection, lightViewProjection, lookAt(eye, sum(eye, axes[2])));
  }
  return {
    ...releasedConstants(scene),
    lightShapes: array(1, ({ shape }) => [SHAPES[shape]]),
    lightCentres: array(3, ({ position }) => position),
    lightRights: array(3, ({ right }) => right),
    lightUps: array(3, ({ up }) => up),
    lightRadiances: array(3, ({ radiance }) => radiance),
    // Shaders that know only of the lamp get the first light, as a disc of the same area.
    lightPosition: lamp.position,
    lightDirection: directionOf(lamp),
    lightRadius: lamp.shape === "rectangle" ? Math.sqrt(area / Math.PI) : vec3.length(lamp.right),
    lightRadiance: lamp.radiance,
    lampRecess: lamp.recess ?? 0,
    lightViewProjection,
    shadowPlanes: [near, far],
    shadowSlope: extent,
  };
});
