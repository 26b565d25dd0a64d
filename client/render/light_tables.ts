/** The scene's lights and shadow views, as the tables that engine/lights.glsl and engine/shadows.glsl read. */
import { vec3 } from "gl-matrix";
import type { Uniforms } from "../gl/program.ts";
import { UniformBlock } from "../gl/uniform_blocks.ts";
import type { Constants } from "../glsl/constants.ts";
import { directionOf, type Light, LIGHT_SHAPES } from "../scene/light.ts";
import { perLights, type SceneDesc } from "../scene/scene_desc.ts";
import { SHADOW_PROJECTIONS, shadowAtlasOf, type ShadowView } from "../scene/shadow_views.ts";

/** How many there are, and of what kinds. Code for the other kinds drops out where these are compiled in. */
export function lightConstants(scene: SceneDesc): Constants {
  const { views, layout } = shadowAtlasOf(scene);
  const maskOf = (indices: number[]): number => indices.reduce((bits, index) => bits | 1 << index, 0);
  return {
    numLights: scene.lights.length,
    lightShapeMask: maskOf(scene.lights.map(({ shape }) => LIGHT_SHAPES.indexOf(shape))),
    shadowProjectionMask: maskOf(views.map(({ projection }) => SHADOW_PROJECTIONS.indexOf(projection))),
    shadowAtlasTiles: layout,
  };
}

export const lightUniforms = perLights((scene): Uniforms => ({
  ...lightConstants(scene),
  LightTable: new UniformBlock(scene.lights.flatMap(lightRows)),
  ShadowViewTable: new UniformBlock(shadowAtlasOf(scene).views.flatMap(shadowViewRows)),
}));

function lightRows(light: Light): number[] {
  const { shape, position, right, up, radiance, recess = 0 } = light;
  return [
    [...position, LIGHT_SHAPES.indexOf(shape)],
    [...directionOf(light), vec3.length(right)],
    [...right, recess],
    [...up, 0],
    [...radiance, 0],
  ].flat();
}

function shadowViewRows(view: ShadowView): number[] {
  const { projection, eye, axes: [right, up, forward], near, far, extent, firstTile } = view;
  return [
    [...eye, SHADOW_PROJECTIONS.indexOf(projection)],
    [...right, near],
    [...up, far],
    [...forward, extent],
    [firstTile, 0, 0, 0],
  ].flat();
}
