/** The path tracer: its stages in order. */
import { count, toggle, valuesOf } from "../../../../common/parameters.ts";
import type { Pass } from "../../../graph/pass.ts";
import { DARK, FINISHING, SHARED_FALLBACKS } from "../finishing.ts";
import { lightUniforms } from "../lights.ts";
import { BRDF_TABLES, hasKullaConty, KULLA_CONTY } from "../materials.ts";
import { depthBuffer, WINDOW_DEPTH } from "../meshes.ts";
import { fixedStage, type Pipeline, type PipelineConfig, type Technique } from "../stage.ts";
import { atlasPass, tilesFor } from "./atlas.ts";
import { denoise } from "./denoise.ts";
import { BVH } from "./traced_scene.ts";

const SAMPLES = {
  "path.samples": count(
    4096,
    [1, 65536],
    "A paused picture stops gathering at this many, and lets the GPU rest.",
  ),
};

const HIERARCHY = {
  ...BVH,
  "bvh.showSteps": toggle(
    false,
    "Shows how many boxes each pixel's first ray visits, in place of the scene.",
  ),
};

const SKY_TABLES: Pass[] = [
  { name: "sky rows", fragment: "environment/rows.frag" },
  { name: "sky column", fragment: "environment/column.frag" },
];

const FIRST_HIT: Pass = {
  name: "first hit",
  fragment: "path/firstHit.frag",
  writes: (declared) => [...declared, depthBuffer("depth", declared[0].size, WINDOW_DEPTH)],
  draw(context): void {
    const { gl } = context.device;
    context.target();
    // Depth is written only while it is tested.
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.ALWAYS);
    context.device.drawFullscreen();
    gl.depthFunc(gl.LESS);
  },
};

/** See path/features.glsl. */
function featuresOf(config: PipelineConfig): Pass["prelude"] {
  const { hasBodies, maps, hasSky } = config;
  const HAS_KULLA_CONTY = Number(hasKullaConty(config));
  return { macros: { HAS_BODIES: hasBodies, HAS_MAPS: maps.length > 0, HAS_SKY: hasSky, HAS_KULLA_CONTY } };
}

const tracing: Technique = {
  parameters: { ...SAMPLES, ...KULLA_CONTY },
  passes: (config) => [
    ...config.maps.length > 0 ? [atlasPass(config)] : [],
    ...config.hasSky ? SKY_TABLES : [],
    ...hasKullaConty(config) ? BRDF_TABLES : [],
    { ...FIRST_HIT, prelude: featuresOf(config) },
    { name: "path", fragment: "path/path.frag", isProgressive: true, prelude: featuresOf(config) },
    {
      name: "accumulate",
      fragment: "path/accumulate.frag",
      writes: (declared) => declared.map((buffer) => ({ ...buffer, keepsHistoryOnJump: true })),
    },
  ],
};

const hierarchy: Technique = {
  parameters: HIERARCHY,
  passes: ({ params }) =>
    valuesOf(HIERARCHY, params)["bvh.showSteps"] ? [{ name: "steps", fragment: "path/steps.frag" }] : [],
};

export const PATH: Pipeline = {
  stages: [
    fixedStage("Path tracing", tracing),
    fixedStage("Denoiser", denoise),
    ...FINISHING,
    fixedStage("Hierarchy", hierarchy),
  ],
  fallbacks: {
    ...SHARED_FALLBACKS,
    mapAtlas: DARK,
    environmentRows: DARK,
    environmentColumn: DARK,
    lit: { sameAs: "radiance" },
  },
  framesToSettle: () => 1,
  maxSamples: (params) => valuesOf(SAMPLES, params)["path.samples"],
  scalesDown: true,
  uniforms: ({ scenery, maps }) => ({ jitter: [0, 0], mapTiles: tilesFor(maps), ...lightUniforms(scenery) }),
};
