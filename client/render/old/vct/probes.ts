/** The grid of probes that gives further bounces: see vct/probes.glsl. */
import type { ReadonlyVec3 } from "gl-matrix";
import type { Uniforms } from "../../../gl/program.ts";
import type { Pass } from "../../../graph/pass.ts";

const PROBES_ACROSS = 10;

/** Light takes about this many frames to stop growing. */
export const FRAMES_TO_BOUNCE = 8;

export const PROBES: Pass = {
  name: "probes",
  fragment: "vct/probes.frag",
  writes: (declared) =>
    declared.map((buffer) => ({
      ...buffer,
      size: { width: PROBES_ACROSS ** 2, height: 6 * PROBES_ACROSS },
      keepsHistoryOnJump: true,
    })),
};

/** `extent` is the scene's, in voxels. Even a flat scene has room for its probes. */
export function probeUniforms(extent: ReadonlyVec3, voxelCount: number): Uniforms {
  const sides = [...extent].map((side) => Math.max(side, voxelCount / 4));
  return {
    probeCount: sides.map(() => PROBES_ACROSS),
    probeCorner: sides.map((side) => (voxelCount - side) / 2),
    probeSpacing: sides.map((side) => side / PROBES_ACROSS),
  };
}
