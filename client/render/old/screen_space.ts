/** Occlusion and bounces from the G-buffer alone. */
import { toggle, valuesOf } from "../../../common/parameters.ts";
import { atReducedSize, withBlurredOcclusion } from "./smoothing.ts";
import type { PipelineConfig, Technique } from "./stage.ts";

const BLUR = {
  "ao.blur": toggle(true, "Averages 3 x 3 pixels of one surface. Off shows the samples' pattern."),
};

function caveat({ params, hasSky }: PipelineConfig): string | undefined {
  if (params["gi.technique"] !== "none" || hasSky) return undefined;
  return "Occlusion dims indirect light, and there is none: choose a technique for it, or show the buffer occlusion.";
}

function occlusionBy(name: string): Technique {
  const pass = { name, fragment: `screen_space/${name}.frag` };
  return {
    parameters: BLUR,
    caveat,
    passes: ({ params }) => valuesOf(BLUR, params)["ao.blur"] ? withBlurredOcclusion(pass) : [pass],
  };
}

export const ssao = occlusionBy("ssao");
export const hbao = occlusionBy("hbao");

export const ssdo: Technique = {
  passes: ({ quality }) => [
    { name: "direct light", fragment: "screen_space/direct.frag" },
    ...atReducedSize({ name: "ssdo", fragment: "screen_space/ssdo.frag" }, quality.indirectDivisor),
  ],
};
