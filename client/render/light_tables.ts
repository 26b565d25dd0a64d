/** The scene's lights and shadow views, as the tables that engine/lights.glsl and engine/shadows.glsl read. */
import type { Uniforms } from "../gl/program.ts";
import { UniformBlock } from "../gl/uniform_blocks.ts";
import type { Constants } from "../glsl/constants.ts";
import type { Cascade } from "../scene/cascades.ts";
import {
  directionOf,
  type Light,
  LIGHT_SHAPES,
  LIGHTS_IN_GROUP,
  radiusOf,
  shadowedLightsOf,
} from "../scene/light.ts";
import { perLights, type SceneDesc } from "../scene/scene_desc.ts";
import { CASCADES, SHADOW_PROJECTIONS, shadowAtlasOf, type ShadowView } from "../scene/shadow_views.ts";

/** In the order of the constants in engine/lights.glsl. */
const LIGHT_TYPES = ["area", "sun", "point", "spot"];

/** How many there are, and of what kinds. Code for the other kinds drops out where these are compiled in. */
export function lightConstants(scene: SceneDesc): Constants {
  const [{ views, layout }, { lights }] = [shadowAtlasOf(scene), scene];
  const maskOf = (indices: number[]): number => indices.reduce((bits, index) => bits | 1 << index, 0);
  return {
    ...groupConstants(scene, 0),
    numShadowedLights: views.length,
    lightShapeMask: maskOf(lights.map(({ shape }) => LIGHT_SHAPES.indexOf(shape))),
    lightTypeMask: maskOf(lights.map(typeOf)),
    shadowProjectionMask: maskOf(views.map(({ projection }) => SHADOW_PROJECTIONS.indexOf(projection))),
    shadowAtlasTiles: layout,
  };
}

/** For a pass that shades the lights from `firstLight` on. */
export function groupConstants(scene: SceneDesc, firstLight: number): Constants {
  return { firstLight, numLights: Math.min(shadowedLightsOf(scene).length - firstLight, LIGHTS_IN_GROUP) };
}

export const lightUniforms = perLights((scene): Uniforms => ({
  ...lightConstants(scene),
  LightTable: new UniformBlock(shadowedLightsOf(scene).flatMap(lightRows)),
  ShadowViewTable: shadowViewTable(scene),
}));

export function shadowViewTable(
  scene: SceneDesc,
  cascadesFor?: (view: ShadowView) => Cascade[],
): UniformBlock {
  return new UniformBlock(
    shadowAtlasOf(scene).views.flatMap((view) =>
      shadowViewRows(
        view,
        view.projection === "cascades" && cascadesFor?.(view) || Array(CASCADES).fill(view),
      )
    ),
  );
}

/** See engine/punctual_lights.glsl. */
export function punctualUniforms(lights: readonly Light[]): Uniforms {
  const rows = lights.flatMap((light) => [
    [...light.position, typeOf(light)],
    [...directionOf(light), radiusOf(light)],
    [...light.radiance, 0],
    falloffOf(light),
  ]);
  return { numPunctualLights: lights.length, PunctualLightTable: new UniformBlock(rows.flat()) };
}

function typeOf({ punctual }: Light): number {
  return LIGHT_TYPES.indexOf(punctual?.type ?? "area");
}

/** The range, and the scale and offset that KHR_lights_punctual recommends for a cone. */
function falloffOf({ punctual }: Light): number[] {
  const { range = 0, cone, isInSky = false } = punctual ?? {};
  const [inner, outer] = cone?.map(Math.cos) ?? [];
  const scale = cone ? 1 / Math.max(inner - outer, 1e-4) : 0;
  return [range, scale, cone ? -outer * scale : 1, Number(isInSky)];
}

function lightRows(light: Light): number[] {
  const { shape, position, right, up, radiance, recess = 0 } = light;
  return [
    [...position, LIGHT_SHAPES.indexOf(shape)],
    [...directionOf(light), radiusOf(light)],
    [...right, recess],
    [...up, typeOf(light)],
    [...radiance, 0],
    falloffOf(light),
  ].flat();
}

function shadowViewRows(view: ShadowView, cascades: readonly Cascade[]): number[] {
  const { projection, eye, axes: [right, up, forward], near, far, extent, firstTile } = view;
  return [
    [...eye, SHADOW_PROJECTIONS.indexOf(projection)],
    [...right, near],
    [...up, far],
    [...forward, extent],
    [firstTile, 0, 0, 0],
    ...cascades.map(({ eye, extent }) => [...eye, extent]),
  ].flat();
}
