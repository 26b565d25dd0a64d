/** The rasteriser: its stages in order. */
import { lpv } from "./bounce/lpv.ts";
import { rsm } from "./bounce/rsm.ts";
import { prt } from "./environment/prt.ts";
import { SKY_LIGHT } from "./environment/sky_light.ts";
import { DARK, FINISHING, SHARED_FALLBACKS } from "./finishing.ts";
import { gbuffer } from "./gbuffer.ts";
import { lighting } from "./lighting.ts";
import { lightLayout, lightUniforms } from "./lights.ts";
import { motionBlur } from "./motion_blur.ts";
import { glossyCone, ssr } from "./reflection/traced.ts";
import { hbao, ssao, ssdo } from "./screen_space.ts";
import { hard } from "./shadow/hard.ts";
import { shadowMapPasses } from "./shadow/map.ts";
import { msm, vssm } from "./shadow/moments.ts";
import { pcf, pcss } from "./shadow/pcf.ts";
import { sdf } from "./shadow/sdf.ts";
import { fixedStage, type Pipeline, slot, type Stage } from "./stage.ts";
import { jitterAt, taa } from "./taa.ts";
import { vct } from "./vct/vct.ts";

const STAGES: readonly Stage[] = [
  fixedStage("G-buffer", gbuffer),
  slot("Shadows", "shadow.technique", {
    initial: "pcf",
    help: "What writes the buffer visibility.",
    techniques: { hard, pcf, pcss, vssm, msm, sdf },
  }),
  slot("Indirect light", "gi.technique", {
    initial: "vct",
    help: "What writes the buffer indirect. With none, only the lamp's direct light is left.",
    techniques: { vct, rsm, lpv, ssdo, prt },
  }),
  slot("Ambient occlusion", "ao.technique", {
    initial: "none",
    help: "What writes the buffer occlusion.",
    techniques: { ssao, hbao },
  }),
  slot("Reflections", "reflection.technique", {
    initial: "none",
    help: "What writes the buffer reflection.",
    techniques: { ssr, vct: glossyCone },
  }),
  SKY_LIGHT,
  fixedStage("Lighting", lighting),
  fixedStage("Anti-aliasing", taa),
  fixedStage("Motion blur", motionBlur),
  ...FINISHING,
];

/** The menus of the techniques that light the scene. */
export const LIGHTING_SLOTS = ["shadow", "gi", "ao", "reflection"].map((slot) => `${slot}.technique`);

export const RASTER: Pipeline = {
  stages: STAGES,
  fallbacks: {
    ...SHARED_FALLBACKS,
    secondDepth: DARK,
    summedMoments: DARK,
    distanceField: DARK,
    probes: DARK,
    shining: DARK,
    skyLight: DARK,
    prefiltered: DARK,
    glossyLight: DARK,
    surroundings: DARK,
    mirrorImage: DARK,
    radiance: { sameAs: "lit" },
  },
  onDemand: { shadowMap: shadowMapPasses },
  framesToSettle: (params) =>
    Math.max(...STAGES.map((stage) => stage.choose(params).framesToSettle?.(params) ?? 1)),
  scalesDown: true,
  constants: lightLayout,
  uniforms({ scenery, params, quality, historyLength, size }): Record<string, unknown> {
    const [x, y] = jitterAt(historyLength, params);
    return Object.assign(
      { jitter: [x / size.width, y / size.height] },
      lightUniforms(scenery),
      ...STAGES.map((stage) => stage.choose(params).uniforms?.(scenery, params, quality)),
    );
  },
};
