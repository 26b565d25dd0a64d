/** A shadow map whose texels are small lights. Techniques gather one bounce from it. */
import { type Message, msg } from "../../../common/message.ts";
import { menu, valuesOf } from "../../../common/parameters.ts";
import type { FixedSize } from "../../glsl/buffers.ts";
import type { PassDesc } from "../../graph/pass_desc.ts";
import { meshPass } from "../pass_builders.ts";
import type { PipelineConfig } from "../pipeline.ts";
import { occluderDraws, shadowAtlasSize } from "./shadow_maps.ts";

export const REFLECTIVE_MAP = {
  "rsm.resolution": menu(256, [32, 64, 128, 256, 512], "The side of the reflective shadow map."),
};

/** Cubes have many tiles, and a bounce needs few texels of each. */
const MAX_CUBES_WIDTH = 384;

export function reflectiveMapSize(config: PipelineConfig): FixedSize {
  const side = valuesOf(REFLECTIVE_MAP, config.params)["rsm.resolution"];
  return shadowAtlasSize(config, side, Math.max(side, MAX_CUBES_WIDTH));
}

export function reflectiveMapPass(config: PipelineConfig): PassDesc {
  return meshPass(config, {
    name: "reflective map",
    vertex: "pipeline/shadows/reflective_map.vert",
    fragment: "pipeline/shadows/reflective_map.frag",
    outputs: { size: reflectiveMapSize(config) },
    depth: { name: "rsmDepth", description: "The nearest surface, as each light sees it.", view: "grey" },
    draws: occluderDraws(config),
  });
}

export function reflectiveMapCaveat({ features }: PipelineConfig): Message {
  return features.hasEnvironment ? msg("caveat.skyUnblocked") : msg("caveat.emittersIgnored");
}
