/** The techniques that filter moments of depth ahead of time. */
import { menu, valuesOf } from "../../../../common/parameters.ts";
import type { FixedSize } from "../../../glsl/buffers.ts";
import type { Pass } from "../../../graph/pass.ts";
import { inRounds } from "../rounds.ts";
import type { PipelineConfig, Technique } from "../stage.ts";
import { firstDepthPass } from "./layers.ts";
import { mapSize, SHADOW_MAP, visibilityPass } from "./map.ts";

const PARAMETERS = {
  ...SHADOW_MAP,
  "vssm.averaging": menu(
    "table",
    ["table", "mipmaps"],
    "A summed-area table is exact. Mipmaps are quick, and blocky.",
  ),
};

/** With more texels than fit this width, a summed-area table would run out of digits. */
const WIDEST = 1200;

/** A texel has four times the bits of a depth, so there are a quarter as many. */
function sizeFor({ params, innerLights }: PipelineConfig): FixedSize {
  return mapSize(valuesOf(SHADOW_MAP, params)["shadow.resolution"] / 2, innerLights, WIDEST);
}

const CUBES = "These lights have cube maps, whose faces are small: expect coarse shadows.";
const caveat = ({ innerLights }: PipelineConfig): string | undefined => innerLights ? CUBES : undefined;

export const vssm: Technique = {
  parameters: PARAMETERS,
  caveat,
  passes(config): Pass[] {
    const size = sizeFor(config);
    const hasTable = valuesOf(PARAMETERS, config.params)["vssm.averaging"] === "table";
    const kind = hasTable ? { format: "rgba32f" } as const : { mipmaps: "generated" } as const;
    return [
      firstDepthPass(config, size),
      {
        name: "moments",
        fragment: "shadow/variance_moments.frag",
        writes: (declared) => declared.map((buffer) => ({ ...buffer, ...kind, size })),
      },
      ...hasTable ? [summedAreaPass(size)] : [],
      visibilityPass("shadow/vssm.frag", config),
    ];
  },
};

function summedAreaPass(size: FixedSize): Pass {
  const strides = (side: number): number[] =>
    Array.from({ length: Math.ceil(Math.log2(side) / 2) }, (_, round) => 4 ** round);
  return inRounds({ name: "summed area", fragment: "shadow/summed_area.frag" }, ["summedMoments"], {
    size,
    inputs: { partialSums: "twoMoments" },
    rounds: [
      ...strides(size.width).map((x) => ({ stride: [x, 0] })),
      ...strides(size.height).map((y) => ({ stride: [0, y] })),
    ],
  });
}

export const msm: Technique = {
  parameters: SHADOW_MAP,
  caveat,
  passes: (config) => [
    firstDepthPass(config, sizeFor(config)),
    inRounds({ name: "moment blur", fragment: "shadow/momentBlur.frag" }, ["fourMoments"], {
      size: sizeFor(config),
      inputs: { unblurred: "firstDepth" },
      rounds: [{ stride: [1, 0] }, { stride: [0, 1] }],
    }),
    visibilityPass("shadow/msm.frag", config),
  ],
};
