import { menu, toggle, type Values, valuesOf } from "../../../../common/parameters.ts";
import { difference, scaled } from "../../../geometry/vectors.ts";
import type { Pass } from "../../../graph/pass.ts";
import type { Quality } from "../quality.ts";
import { shadowMapPasses } from "../shadow/map.ts";
import { sketchPass } from "../sketch.ts";
import { gridRound } from "../slices.ts";
import { atReducedSize } from "../smoothing.ts";
import type { PipelineConfig, Technique } from "../stage.ts";
import { FRAMES_TO_BOUNCE, PROBES, probeUniforms } from "./probes.ts";
import { chainsPass, volumePass, voxelisePass } from "./voxels.ts";

const PARAMETERS = {
  "vct.resolution": menu(
    64,
    [16, 32, 64, 128],
    "Voxels along each side of the volume. Low quality halves it.",
  ),
  "vct.furtherBounces": toggle(
    true,
    "Lights the voxels with the last frame's bounced light. Off: one bounce, too dark.",
  ),
  "vct.showVoxels": toggle(false, "Shows the voxels themselves, ray-marched, in place of the scene."),
};

const SKETCH = { "vct.sketch": toggle(false, "Draws the cones of one pixel over the picture.") };

function sideOf(params: Values, { voxelDivisor }: Quality): number {
  return Math.max(valuesOf(PARAMETERS, params)["vct.resolution"] / voxelDivisor, 16);
}

/** The lit voxels, for whatever traces cones through them. */
export const voxels: Technique = {
  parameters: PARAMETERS,

  passes(config): Pass[] {
    const values = valuesOf(PARAMETERS, config.params);
    const side = sideOf(config.params, config.quality);
    return [
      ...shadowMapPasses(config),
      voxelisePass(side, config.maps),
      volumePass(side),
      chainsPass(side),
      ...values["vct.furtherBounces"] ? [PROBES] : [],
      ...values["vct.showVoxels"] ? [{ name: "voxel view", fragment: "vct/voxelView.frag" }] : [],
    ];
  },

  uniforms({ bounds }, params, quality): Record<string, unknown> {
    const voxelCount = sideOf(params, quality);
    const { cellSize: voxelSize, corner: volumeCorner } = gridRound(bounds, voxelCount);
    const extent = scaled(difference(bounds.max, bounds.min), 1 / voxelSize);
    return { voxelCount, voxelSize, volumeCorner, ...probeUniforms(extent, voxelCount) };
  },

  framesToSettle: (params) => valuesOf(PARAMETERS, params)["vct.furtherBounces"] ? FRAMES_TO_BOUNCE : 1,
};

const CONES: Pass = { name: "cones", fragment: "vct/cones.frag" };

/** The voxels hold only so much detail, however large the picture is. */
function mostConePixels({ params, quality }: PipelineConfig): number {
  return (3 * sideOf(params, quality)) ** 2;
}

/** Voxel cone tracing (Crassin et al. 2011). */
export const vct: Technique = {
  ...voxels,
  parameters: { ...PARAMETERS, ...SKETCH },
  passes(config): Pass[] {
    const { quality: { indirectDivisor }, params } = config;
    return [
      ...voxels.passes(config),
      ...indirectDivisor === 1 ? [CONES] : atReducedSize(CONES, indirectDivisor, mostConePixels(config)),
      ...valuesOf(SKETCH, params)["vct.sketch"] ? [sketchPass("cones", "vct/cones_sketch.vert")] : [],
    ];
  },
};
