/** Reflective shadow maps (Dachsbacher and Stamminger 2005). */
import { menu, valuesOf } from "../../../../common/parameters.ts";
import type { Pass } from "../../../graph/pass.ts";
import { bindMaterial, depthBuffer, MATERIAL_SAMPLERS } from "../meshes.ts";
import { drawFromLights, stopsLight } from "../shadow/layers.ts";
import { mapSize } from "../shadow/map.ts";
import { atReducedSize } from "../smoothing.ts";
import type { PipelineConfig, Technique } from "../stage.ts";

export const REFLECTIVE_MAP = {
  "rsm.resolution": menu(256, [32, 64, 128, 256, 512], "The side of the reflective shadow map."),
};

/** Cubes have many views, and a bounce needs few texels of each. */
const WIDEST_CUBES = 384;

export function reflectiveMapPass(config: PipelineConfig): Pass {
  const side = valuesOf(REFLECTIVE_MAP, config.params)["rsm.resolution"];
  const size = mapSize(side, config.innerLights, Math.max(side, WIDEST_CUBES));
  return {
    name: "reflective map",
    vertex: "rsm/texels.vert",
    fragment: "rsm/texels.frag",
    ownSamplers: MATERIAL_SAMPLERS,
    alsoReads: config.maps,
    writes: (declared) => [
      ...declared.map((buffer) => ({ ...buffer, size })),
      {
        ...depthBuffer("rsmDepth", size, "The nearest surface, as each light sees it."),
        view: "grey",
        baked: true,
      },
    ],
    draw: (context) =>
      drawFromLights(context, config, () => {
        for (const batch of context.batches.all.filter(({ example }) => stopsLight(example))) {
          bindMaterial(context, batch);
          context.batches.drawTriangles(batch);
        }
      }),
  };
}

export function onlyLampsBounce({ hasSky }: PipelineConfig): string {
  return `Only the lamps' light bounces${
    hasSky ? ", and nothing blocks the sky's" : ", not that of what glows"
  }.`;
}

export const rsm: Technique = {
  parameters: REFLECTIVE_MAP,
  caveat: onlyLampsBounce,
  passes: (config) => [
    reflectiveMapPass(config),
    ...atReducedSize({ name: "rsm", fragment: "rsm/rsm.frag" }, config.quality.indirectDivisor),
  ],
};
