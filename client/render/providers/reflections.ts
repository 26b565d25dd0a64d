/** What goes round a technique that writes the buffer `reflection`. */
import { type Message, msg } from "../../../common/message.ts";
import type { PassDesc } from "../../graph/pass_desc.ts";
import { meshPass } from "../pass_builders.ts";
import type { PipelineConfig } from "../pipeline.ts";
import { BRDF_TABLES, shadingPrelude } from "../stages/brdf.ts";

export function withReflectionComposite(config: PipelineConfig, passes: PassDesc[]): PassDesc[] {
  const varnish = meshPass(config, {
    name: "polish",
    fragment: "pipeline/reflections/varnish.frag",
    geometry: { objects: "glossy" },
  });
  return [
    ...config.features.lambertOnly ? [varnish, ...BRDF_TABLES] : [],
    ...passes,
    { name: "reflect", fragment: "pipeline/reflections/composite.frag", prelude: shadingPrelude(config) },
  ];
}

export function reflectionCaveat({ features }: PipelineConfig): Message | undefined {
  return features.hasGlossyMaterials ? undefined : msg("caveat.noGlossyMaterials");
}
