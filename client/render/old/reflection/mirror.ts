/** A planar reflection: the scene drawn once more, mirrored in the plane of the glass. */
import { type ReadonlyMat4, type ReadonlyVec3, vec4 } from "gl-matrix";
import type { SceneDesc } from "../../../scene/scene_desc.ts";
import { along, clamp, cross, unit } from "../../../geometry/vectors.ts";
import type { Uniforms } from "../../../gl/program.ts";
import type { Pass } from "../../../graph/pass.ts";
import { startDepthTested } from "../meshes.ts";
import type { PipelineConfig } from "../stage.ts";
import { drawLit, forwardPass } from "./forward.ts";

const CORNERS = [[-1, -1], [-1, 1], [1, -1], [1, 1]];

export function mirrorUniforms({ mirror }: SceneDesc): Uniforms {
  if (!mirror) return { mirrorCentre: [0, 0, 0], mirrorNormal: [0, 0, 0], mirrorCorners: [] };
  const { centre, right, up } = mirror;
  const mirrorCorners = CORNERS.map(([x, y]) => along(along(centre, right, x), up, y));
  return { mirrorCentre: centre, mirrorNormal: unit(cross(right, up)), mirrorCorners };
}

export function mirrorPass(config: PipelineConfig): Pass {
  return {
    ...forwardPass("reflection/mirror", config),
    name: "mirror",
    draw(context): void {
      const { device, device: { gl }, uniforms } = context;
      startDepthTested(context, "both");
      const [left, right, bottom, top] = boxRound(
        uniforms.mirrorCorners as ReadonlyVec3[],
        uniforms.viewProjection as ReadonlyMat4,
      );
      if (right <= left || top <= bottom) return;
      const { width, height } = device.targetSize;
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(
        left * width - 2,
        bottom * height - 2,
        (right - left) * width + 4,
        (top - bottom) * height + 4,
      );
      drawLit(context, () => true);
      gl.disable(gl.SCISSOR_TEST);
    },
  };
}

/** Left, right, bottom and top, in uv. All of the picture, if some corners are behind the camera. */
function boxRound(corners: readonly ReadonlyVec3[], viewProjection: ReadonlyMat4): number[] {
  const clips = corners.map(([x, y, z]) => vec4.transformMat4(vec4.create(), [x, y, z, 1], viewProjection));
  const behind = clips.filter((clip) => clip[3] <= 0).length;
  if (behind > 0 || clips.length === 0) return behind < clips.length ? [0, 1, 0, 1] : [0, 0, 0, 0];
  return [0, 1].flatMap((axis) =>
    [Math.min, Math.max].map((end) =>
      clamp(0.5 * end(...clips.map((clip) => clip[axis] / clip[3])) + 0.5, 0, 1)
    )
  );
}
