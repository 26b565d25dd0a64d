/** Reflective shadow maps (Dachsbacher and Stamminger 2005). */
import { menu, valuesOf } from "../../../common/parameters.ts";
import type { Pass } from "../../graph/pass.ts";
import { bindMaterial, depthBuffer, MATERIAL_SAMPLERS } from "../meshes.ts";
import { drawFromLights, stopsLight } from "../shadow/layers.ts";
import { mapSize } from "../shadow/map.ts";
import { atReducedSize } from "../smoothing.ts";
import type { Setup, Technique } from "../stage.ts";

export const REFLECTIVE_MAP = {
  "rsm.resolution": menu(256, [32, 64, 128, 256, 512], "The side of the reflective shadow map."),
};

/** Cubes have many views, and a bounce needs few texels of each. */
const WIDEST_CUBES = 384;

export function reflectiveMapPass(setup: Setup): Pass {
  const side = valuesOf(REFLECTIVE_MAP, setup.params)["rsm.resolution"];
  const size = mapSize(side, setup.innerLights, Math.max(side, WIDEST_CUBES));
  return {
    name: "reflective map",
    vertex: "rsm/texels.vert",
    fragment: "rsm/texels.frag",
    ownSamplers: MATERIAL_SAMPLERS,
    alsoReads: setup.maps,
    writes: (declared) => [
      ...declared.map((buffer) => ({ ...buffer, size })),
      {
        ...depthBuffer("rsmDepth", size, "The nearest surface, as each light sees it."),
        view: "grey",
        baked: true,
      },
    ],
    draw: (context) =>
      drawFromLights(context, setup, () => {
        for (const batch of context.batches.all.filter(({ example }) => stopsLight(example))) {
          bindMaterial(context, batch);
          context.batches.drawTriangles(batch);
        }
      }),
  };
}

export function onlyLampsBounce({ hasSky }: Setup): string {
  return `Only the lamps' light bounces${
    hasSky ? ", and nothing blocks the sky's" : ", not that of what glows"
  }.`;
}

export const rsm: Technique = {
  parameters: REFLECTIVE_MAP,
  caveat: onlyLampsBounce,
  passes: (setup) => [
    reflectiveMapPass(setup),
    ...atReducedSize({ name: "rsm", fragment: "rsm/rsm.frag" }, setup.quality.indirectDivisor),
  ],
};
