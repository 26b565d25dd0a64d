/** The rasteriser: its stages in order, and what stands in for a technique that is off. */
import type { Pass } from "../graph/pass.ts";
import type { Fallbacks } from "../graph/plan.ts";
import { gaussian } from "./bloom/gaussian.ts";
import { pyramid } from "./bloom/pyramid.ts";
import { gbuffer } from "./gbuffer.ts";
import { motionBlur } from "./motion_blur.ts";
import { pcf } from "./shadow/pcf.ts";
import { fixedStage, type Setup, slot, type Stage } from "./stage.ts";
import { taa } from "./taa.ts";
import { vct } from "./vct/vct.ts";

export const STAGES: readonly Stage[] = [
  fixedStage("G-buffer", gbuffer),
  slot("Shadows", "shadow.technique", {
    initial: "pcf",
    help: "What writes the buffer visibility.",
    techniques: { pcf },
  }),
  slot("Indirect light", "gi.technique", {
    initial: "vct",
    help: "What writes the buffer indirect. With none, only the lamp's direct light is left.",
    techniques: { vct },
  }),
  slot("Ambient occlusion", "ao.technique", {
    initial: "none",
    help: "What writes the buffer occlusion.",
    techniques: {},
  }),
  slot("Reflections", "reflection.technique", {
    initial: "none",
    help: "What draws reflections.",
    techniques: {},
  }),
  fixedStage("Lighting", { passes: () => [{ name: "light", fragment: "light/light.frag" }] }),
  fixedStage("Anti-aliasing", taa),
  fixedStage("Motion blur", motionBlur),
  slot("Bloom", "bloom.technique", {
    initial: "pyramid",
    help: "pyramid spreads a share of all light, as a lens does; gaussian adds a halo to what is brightest.",
    techniques: { pyramid, gaussian },
  }),
  fixedStage("Screen", { passes: () => [{ name: "screen", fragment: "screen/screen.frag" }] }),
];

export const FALLBACKS: Fallbacks = {
  visibility: { constant: [1, 0, 0, 1] },
  occlusion: { constant: [1, 0, 0, 1] },
  indirect: { constant: [0, 0, 0, 0] },
  radiance: { sameAs: "lit" },
  blurred: { sameAs: "radiance" },
  bloom: { constant: [0, 0, 0, 0] },
};

export function pipelinePasses(setup: Setup): Pass[] {
  const passes = STAGES.flatMap((stage) => stage.choose(setup.params).passes(setup));
  return passes.filter((pass, index) => passes.findIndex(({ name }) => name === pass.name) === index);
}
