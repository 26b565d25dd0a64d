import { count, needing, toggle, valuesOf } from "../../../../common/parameters.ts";
import type { Pass } from "../../../graph/pass.ts";
import type { Technique } from "../stage.ts";

const PARAMETERS = {
  "path.denoise": toggle(
    false,
    "Reuses old samples and blurs along surfaces. Smooth at once, but no longer exact.",
  ),
  ...needing("path.denoise", {
    "denoise.rounds": count(4, [1, 5], "How often the filter runs. Each round doubles its reach."),
  }),
};

/** Reprojection and an edge-aware à-trous filter, after Schied et al. 2017. */
export const denoise: Technique = {
  parameters: PARAMETERS,
  passes({ params }): Pass[] {
    const values = valuesOf(PARAMETERS, params);
    if (!values["path.denoise"]) return [{ name: "resolve", fragment: "path/resolve.frag" }];
    return [
      { name: "reproject", fragment: "denoise/reproject.frag" },
      { name: "noise", fragment: "denoise/noise.frag" },
      filterPass(values["denoise.rounds"]),
      { name: "denoise", fragment: "denoise/denoise.frag" },
    ];
  },
};

function filterPass(rounds: number): Pass {
  const after = (round: number): string => round === rounds ? "smoothed" : `smoothed${round}`;
  const all = Array.from({ length: rounds }, (_, index) => index + 1);
  return {
    name: "à-trous",
    fragment: "denoise/atrous.frag",
    ownSamplers: ["rougher"],
    alsoReads: [after(0)],
    writes: ([declared]) =>
      all.map((round) => ({
        ...declared,
        name: after(round),
        description: `The illumination after round ${round}.`,
      })),
    draw(context): void {
      for (const round of all) {
        context.bind("rougher", context.texture(after(round - 1)));
        context.set({ stride: 2 ** (round - 1) });
        context.target(after(round));
        context.device.drawFullscreen();
      }
    },
  };
}
