/** A planar reflection: the scene drawn once more, mirrored in the plane of the glass. */
import { type ReadonlyMat4, type ReadonlyVec3, vec4 } from "gl-matrix";
import { along, clamp, cross, unit } from "../../geometry/vectors.ts";
import type { Uniforms } from "../../gl/program.ts";
import type { PassDesc, Rectangle } from "../../graph/pass_desc.ts";
import type { FrameContext } from "../frame_state.ts";
import { meshPass } from "../pass_builders.ts";
import type { PipelineConfig } from "../pipeline.ts";

const CORNERS = [[-1, -1], [-1, 1], [1, -1], [1, 1]];

export function mirrorUniforms({ scene: { mirror }, cameraMatrices }: FrameContext): Uniforms {
  if (!mirror) {
    return {
      mirrorCentre: [0, 0, 0],
      mirrorNormal: [0, 0, 0],
      mirrorCorners: [],
      mirrorRectangle: [0, 0, 0, 0],
    };
  }
  const { centre, right, up } = mirror;
  const mirrorCorners = CORNERS.map(([x, y]) => along(along(centre, right, x), up, y));
  const mirrorRectangle = screenBoundsOf(mirrorCorners, cameraMatrices.viewProjection);
  return { mirrorCentre: centre, mirrorNormal: unit(cross(right, up)), mirrorCorners, mirrorRectangle };
}

export function mirrorPass(config: PipelineConfig): PassDesc {
  return meshPass(config, {
    name: "mirror",
    vertex: "pipeline/reflections/mirror.vert",
    fragment: "pipeline/reflections/mirror.frag",
    depth: { name: "mirrorImageDepth", description: "Its depth." },
    state: { depthTest: "less" },
    scissor: "mirrorRectangle",
  });
}

/** All of the picture, if some corners are behind the camera. */
function screenBoundsOf(corners: readonly ReadonlyVec3[], viewProjection: ReadonlyMat4): Rectangle {
  const clips = corners.map(([x, y, z]) => vec4.transformMat4(vec4.create(), [x, y, z, 1], viewProjection));
  const behind = clips.filter((clip) => clip[3] <= 0).length;
  if (behind > 0) return behind < clips.length ? [0, 0, 1, 1] : [0, 0, 0, 0];
  const [left, right, bottom, top] = [0, 1].flatMap((axis) =>
    [Math.min, Math.max].map((end) =>
      clamp(0.5 * end(...clips.map((clip) => clip[axis] / clip[3])) + 0.5, 0, 1)
    )
  );
  return [left, bottom, right - left, top - bottom];
}
