/** The eleven parameters of Burley 2012, to try on the subject. */
import {
  color,
  type NumberParameter,
  quantity,
  toggle,
  type Values,
  valuesOf,
} from "../../../common/parameters.ts";
import { DEFAULT_PBR, type PbrParams } from "../../scene/material.ts";
import type { SceneObject } from "../../scene/scene_desc.ts";

const HELP: Partial<Record<keyof PbrParams, string>> = {
  subsurface: "Flattens the diffuse light, as scattering under the surface does.",
  metallic: "A metal has no diffuse light, and tints its reflections.",
  specular: "0.5 reflects 4% head on.",
  specularTint: "Tints that toward the base colour.",
  roughness: "0 is a perfect mirror.",
  anisotropic: "Stretches highlights along the grain.",
  sheen: "Brightens the rim, as on cloth.",
  sheenTint: "Tints the sheen toward the base colour.",
  clearcoat: "A second, colourless highlight.",
  clearcoatGloss: "0 is satin, and 1 is gloss.",
};

const needs = "disney.enabled";
const FINISH: Record<string, NumberParameter> = Object.fromEntries(
  Object.entries(HELP).map(([name, help]) => [
    `disney.${name}`,
    { ...quantity(DEFAULT_PBR[name as keyof PbrParams], [0, 1], help), needs },
  ]),
);

const PAINT = {
  [needs]: toggle(false, "Gives the whole subject one material, in place of its own."),
  "disney.baseColor": { ...color([0.6, 0.12, 0.06], "The albedo, or for a metal the reflectance."), needs },
};

export const DISNEY = { ...PAINT, ...FINISH };

export function repainted(subject: readonly SceneObject[], params: Values): readonly SceneObject[] {
  const { [needs]: isOn, "disney.baseColor": [red, green, blue] } = valuesOf(PAINT, params);
  if (!isOn) return subject;
  const chosen = Object.entries(valuesOf(FINISH, params)).map(([key, value]) => [key.split(".")[1], value]);
  const pbr: PbrParams = { ...DEFAULT_PBR, ...Object.fromEntries(chosen) };
  return subject.map((object) => ({ ...object, material: { albedo: [red, green, blue], pbr } }));
}
