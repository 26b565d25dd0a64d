import { menu, toggle, valuesOf } from "../../../common/parameters.ts";
import { difference, mixed, scaled } from "../../geometry/vectors.ts";
import type { Pass } from "../../graph/pass.ts";
import { shadowMapPasses } from "../shadow/map.ts";
import type { Technique } from "../stage.ts";
import { FRAMES_TO_BOUNCE, PROBES, probeUniforms } from "./probes.ts";
import { chainsPass, volumePass, voxelisePass } from "./voxels.ts";

const PARAMETERS = {
  "vct.resolution": menu(64, [16, 32, 64, 128], "Voxels along each side of the volume."),
  "vct.furtherBounces": toggle(
    true,
    "Lights the voxels with the last frame's bounced light. Off: one bounce, too dark.",
  ),
  "vct.showVoxels": toggle(false, "Shows the voxels themselves, ray-marched, in place of the scene."),
};

/** Voxel cone tracing (Crassin et al. 2011). */
export const vct: Technique = {
  parameters: PARAMETERS,

  passes(setup): Pass[] {
    const { params, quality, maps } = setup;
    const values = valuesOf(PARAMETERS, params);
    const side = values["vct.resolution"];
    return [
      ...shadowMapPasses(setup),
      voxelisePass(side, maps),
      volumePass(side),
      chainsPass(side),
      ...values["vct.furtherBounces"] ? [PROBES] : [],
      ...conePasses(quality.indirectDivisor),
      ...values["vct.showVoxels"] ? [{ name: "voxel view", fragment: "vct/voxelView.frag" }] : [],
    ];
  },

  /** A cube round the scene with one voxel to spare on every side, where the walls come to lie. */
  uniforms({ bounds }, params): Record<string, unknown> {
    const voxelCount = valuesOf(PARAMETERS, params)["vct.resolution"];
    const voxelSize = Math.max(...difference(bounds.max, bounds.min)) / (voxelCount - 2);
    const volumeCorner = [...mixed(bounds.min, bounds.max, 0.5)].map((centre) =>
      centre - voxelSize * voxelCount / 2
    );
    const extent = scaled(difference(bounds.max, bounds.min), 1 / voxelSize);
    return { voxelCount, voxelSize, volumeCorner, ...probeUniforms(extent, voxelCount) };
  },

  framesToSettle: (params) => valuesOf(PARAMETERS, params)["vct.furtherBounces"] ? FRAMES_TO_BOUNCE : 1,
};

/** Indirect light is smooth, so it can be traced at one pixel in `divisor` each way, and filled in between. */
function conePasses(divisor: number): Pass[] {
  const cones: Pass = { name: "cones", fragment: "vct/cones.frag" };
  if (divisor === 1) return [cones];
  return [
    {
      ...cones,
      writes: (declared) => declared.map((b) => ({ ...b, name: `${b.name}Traced`, size: { divisor } })),
    },
    {
      name: "smooth",
      fragment: "vct/smooth.frag",
      writes: (declared) => declared.map((buffer) => ({ ...buffer, size: { divisor } })),
    },
    { name: "upsample", fragment: "vct/bilateral.frag" },
  ];
}
