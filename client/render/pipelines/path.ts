/** The path tracer: its stages in order. */
import { valuesOf } from "../../../common/parameters.ts";
import { perLights } from "../../scene/scene_desc.ts";
import { lightUniforms, punctualUniforms } from "../light_tables.ts";
import type { Pipeline } from "../pipeline.ts";
import { TracedScene } from "../providers/bvh/traced_scene.ts";
import { mapAtlasLayout } from "../providers/map_atlas.ts";
import { BAKED_MAPS } from "../stages/baked_maps.ts";
import { DENOISER } from "../stages/denoise.ts";
import { ENVIRONMENT_MAP } from "../stages/environment.ts";
import { BLACK, OUTPUT, SHARED_FALLBACKS } from "../stages/output.ts";
import { HIERARCHY, PATH_SAMPLES, PATH_TRACING } from "../stages/path_tracing.ts";

const tracedLightUniforms = perLights(({ lights }) =>
  punctualUniforms(lights.filter(({ punctual }) => punctual && !punctual.isInSky))
);

export const PATH: Pipeline = {
  stages: [BAKED_MAPS, ENVIRONMENT_MAP, PATH_TRACING, DENOISER, ...OUTPUT, HIERARCHY],
  fallbacks: {
    ...SHARED_FALLBACKS,
    mapAtlas: BLACK,
    environmentRows: BLACK,
    environmentColumn: BLACK,
    lit: { sameAs: "radiance" },
  },
  provider: TracedScene,
  framesToSettle: () => 1,
  maxSamples: (params) => valuesOf(PATH_SAMPLES, params)["path.samples"],
  scalesDown: true,
  uniforms: (_, { scene }) => ({
    jitter: [0, 0],
    mapTiles: mapAtlasLayout(scene),
    ...lightUniforms(scene),
    ...tracedLightUniforms(scene),
  }),
};
