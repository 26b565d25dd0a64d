/** What both renderers end with, and what stands in for a technique that is off. */
import { constantUpload } from "../../gl/texture.ts";
import type { Fallbacks } from "../../graph/plan.ts";
import { gaussian } from "./bloom/gaussian.ts";
import { pyramid } from "./bloom/pyramid.ts";
import { fixedStage, slot, type Stage } from "./stage.ts";

export const FINISHING: readonly Stage[] = [
  slot("Bloom", "bloom.technique", {
    initial: "pyramid",
    help: "pyramid spreads a share of all light, as a lens does; gaussian adds a halo to what is brightest.",
    techniques: { pyramid, gaussian },
  }),
  fixedStage("Screen", { passes: () => [{ name: "screen", fragment: "screen/screen.frag" }] }),
];

export const DARK = { upload: constantUpload([0, 0, 0, 0]) };

export const SHARED_FALLBACKS: Fallbacks = {
  visibility: { upload: constantUpload([1, 1, 1, 1]) },
  occlusion: { upload: constantUpload([1, 0, 0, 1]) },
  indirect: DARK,
  environment: DARK,
  blurred: { sameAs: "radiance" },
  bloom: DARK,
};
