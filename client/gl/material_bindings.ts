/** The part of a material that no instance has room for: see engine/material_maps.glsl. */
import { memoize } from "../../common/memoize.ts";
import { DEFAULT_PBR, layersOf, MAP_KINDS, type Material, type PbrParams } from "../scene/material.ts";

export const MATERIAL_SAMPLERS = MAP_KINDS.map((kind) => `${kind}Map`);

interface MaterialBindings {
  /** For each sampler, the name of its buffer if the material has that map. */
  maps: (readonly [string, string | undefined])[];
  uniforms: { hasNormalMap: boolean; materialLayers: number[]; materialCoat: number[] };
}

export function isMaterialUniform(name: string): boolean {
  return MATERIAL_SAMPLERS.includes(name) || name in materialBindingsOf({ albedo: [0, 0, 0] }).uniforms;
}

const NO_MAPS = {};

// Particles get a new material in every frame, but share these two parts.
const bindings = memoize((maps: NonNullable<Material["maps"]>) =>
  memoize((pbr: PbrParams): MaterialBindings => ({
    maps: MAP_KINDS.map((kind, at) => [MATERIAL_SAMPLERS[at], maps[kind]]),
    uniforms: {
      hasNormalMap: maps.normal !== undefined,
      materialLayers: layersOf(pbr).slice(0, 4),
      materialCoat: layersOf(pbr).slice(4),
    },
  }))
);

export function materialBindingsOf({ maps = NO_MAPS, pbr = DEFAULT_PBR }: Material): MaterialBindings {
  return bindings(maps)(pbr);
}
