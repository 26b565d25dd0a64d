/** The maps that a scene's own shaders draw once. */
import { groupBy } from "../../../common/grouping.ts";
import { fileStem } from "../../../common/paths.ts";
import type { PassDesc } from "../../graph/pass_desc.ts";
import { fixedStage, type Stage } from "../pipeline.ts";

export const BAKED_MAPS: Stage = fixedStage("Materials", {
  passes: ({ scene: { bakedMaps = {} } }) =>
    [...groupBy(Object.keys(bakedMaps), (map) => bakedMaps[map])].map(([fragment, maps]) =>
      bakingPass(fragment, maps)
    ),
});

/** A shader that bakes several maps is drawn once for each, since a weak laptop can write only four at a time. */
function bakingPass(fragment: string, maps: readonly string[]): PassDesc {
  const pass = { name: fileStem(fragment), fragment };
  return maps.length === 1 ? pass : {
    ...pass,
    // A dark colour is only a few of 255 linear steps, and each mipmap would round it up by another half.
    buffers: maps.map((name) => ({ name, isColor: name.endsWith("Albedo") })),
    draws: maps.map((map, mapIndex) => ({ targets: [map], uniforms: { mapIndex } })),
  };
}
