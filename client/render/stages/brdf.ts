/** What both renderers need to know of the BRDF, and the tables that are baked from it. */
import { toggle, valuesOf } from "../../../common/parameters.ts";
import type { Upload } from "../../gl/texture.ts";
import type { ShaderPrelude } from "../../glsl/preprocess.ts";
import type { PassDesc } from "../../graph/pass_desc.ts";
import type { PipelineConfig } from "../pipeline.ts";
import { hasLayers } from "./gbuffer.ts";
import LTC from "./ltc_table.json" with { type: "json" };

const LTC_TABLE: Upload = {
  spec: { width: LTC.length, height: LTC.length, format: "rgba16f" },
  pixels: new Float32Array(LTC.flatMap((row) => row.split(" ").map(Number))),
};
export const LTC_BINDING = { ltcTable: { buffer: "ltcTable", upload: LTC_TABLE } };

export const KULLA_CONTY = {
  "kullaConty.enabled": toggle(
    false,
    "Gives back the light that bounces between facets. Off: rough metal is dark.",
  ),
};

export const BRDF_TABLES: readonly PassDesc[] = [
  { name: "BRDF table", fragment: "pipeline/lighting/brdf_table.frag" },
  { name: "energy", fragment: "pipeline/lighting/energy_table.frag" },
];

export function hasKullaConty({ params }: PipelineConfig): boolean {
  return valuesOf(KULLA_CONTY, params)["kullaConty.enabled"];
}

/** See engine/features.glsl. */
export function shadingPrelude(config: PipelineConfig): ShaderPrelude {
  const { features, techniques } = config;
  return {
    macros: {
      LAMBERT_ONLY: Number(features.lambertOnly),
      HAS_KULLA_CONTY: Number(hasKullaConty(config)),
      HAS_LAYERS: Number(hasLayers(config)),
      HAS_PROBE: Number(features.hasProbe || features.hasMirror),
      HAS_GLOSSY_TRANSFER: 0,
      ...techniques.gi?.lightingMacros?.(config),
    },
  };
}
