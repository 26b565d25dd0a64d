/** What both renderers need to know of the BRDF, and the tables that are baked from it. */
import { menu, toggle, valuesOf } from "../../../common/parameters.ts";
import type { Pass } from "../../graph/pass.ts";
import type { PipelineConfig } from "./stage.ts";

export const KULLA_CONTY = {
  "kullaConty.enabled": toggle(
    false,
    "Gives back the light that bounces between facets. Off: rough metal is dark.",
  ),
};

export const LAYERS = {
  "disney.layers": menu(
    "auto",
    ["auto", "on", "off"],
    "Sheen, clearcoat, subsurface, tints and grain, which cost a pass. auto is on under a sky.",
  ),
};

export const BRDF_TABLES: readonly Pass[] = [
  { name: "BRDF table", fragment: "brdf/table.frag" },
  { name: "energy", fragment: "brdf/energy.frag" },
];

export function hasKullaConty({ params }: PipelineConfig): boolean {
  return valuesOf(KULLA_CONTY, params)["kullaConty.enabled"];
}

export function hasLayers({ params, hasSky, isPlain }: PipelineConfig): boolean {
  const layers = valuesOf(LAYERS, params)["disney.layers"];
  return layers === "auto" ? hasSky : layers === "on" && !isPlain;
}

/** See brdf/features.glsl. */
export function shadingFeatures(config: PipelineConfig): Pass["prelude"] {
  const [HAS_KULLA_CONTY, HAS_LAYERS, HAS_PROBE, HAS_GLOSSY_TRANSFER] = [
    hasKullaConty(config),
    hasLayers(config),
    config.hasProbe || config.hasMirror,
    config.params["gi.technique"] === "prt" && config.transfer?.kind === "glossy",
  ].map(Number);
  return { macros: { HAS_KULLA_CONTY, HAS_LAYERS, HAS_PROBE, HAS_GLOSSY_TRANSFER } };
}
