/** The rasteriser: its stages in order, and what stands in for a technique that is off. */
import { constantUpload } from "../gl/texture.ts";
import { gaussian } from "./bloom/gaussian.ts";
import { pyramid } from "./bloom/pyramid.ts";
import { gbuffer } from "./gbuffer.ts";
import { motionBlur } from "./motion_blur.ts";
import { lightUniforms } from "./shadow/map.ts";
import { pcf } from "./shadow/pcf.ts";
import { fixedStage, type Pipeline, slot, type Stage } from "./stage.ts";
import { framesToSettle, jitterAt, taa } from "./taa.ts";
import { vct } from "./vct/vct.ts";

const STAGES: readonly Stage[] = [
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

const OPEN = { upload: constantUpload([1, 0, 0, 1]) };
const DARK = { upload: constantUpload([0, 0, 0, 0]) };

export const RASTER: Pipeline = {
  stages: STAGES,
  fallbacks: {
    visibility: OPEN,
    occlusion: OPEN,
    indirect: DARK,
    radiance: { sameAs: "lit" },
    blurred: { sameAs: "radiance" },
    bloom: DARK,
  },
  stillFrames: framesToSettle,
  scalesDown: true,
  uniforms({ scenery, params, historyLength, size }): Record<string, unknown> {
    const [x, y] = jitterAt(historyLength, params);
    return Object.assign(
      { jitter: [x / size.width, y / size.height] },
      lightUniforms(scenery),
      ...STAGES.map((stage) => stage.choose(params).uniforms?.(scenery, params)),
    );
  },
};
