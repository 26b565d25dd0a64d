import { mat4, vec3 } from "gl-matrix";
import { menu, type Values, valuesOf } from "../../../common/parameters.ts";
import { lookAt } from "../../geometry/camera.ts";
import type { Scenery } from "../../geometry/scenery.ts";
import { sum } from "../../geometry/vectors.ts";
import type { Uniforms } from "../../gl/program.ts";
import type { Pass } from "../../graph/pass.ts";
import { depthBuffer, startDepthTested } from "../meshes.ts";

export const SHADOW_MAP = {
  "shadow.resolution": menu(
    1024,
    [128, 256, 512, 1024, 2048],
    "The side of the shadow map. Small ones show their texels.",
  ),
};

/** Several techniques ask for this pass. The pipeline keeps one. */
export function shadowMapPass(params: Values): Pass {
  const side = valuesOf(SHADOW_MAP, params)["shadow.resolution"];
  return {
    name: "shadow map",
    vertex: "shadow/map.vert",
    fragment: "shadow/map.frag",
    writes: () => [
      {
        ...depthBuffer(
          "shadowMap",
          { width: side, height: side },
          "The far side of each caster, as the lamp sees it.",
        ),
        view: "grey",
      },
    ],
    draw(context): void {
      // A lit surface faces the lamp, so with only back faces in the map it cannot shadow itself.
      startDepthTested(context, "back");
      for (const batch of context.batches.all) {
        if (batch.example.castsShadow) context.batches.drawTriangles(batch);
      }
    },
  };
}

/** The narrowest square frustum from the light's eye that takes in every corner of the scene. */
export function lightUniforms({ light, bounds }: Scenery): Uniforms {
  if (!light) return {};
  const view = lookAt(light.eye, sum(light.eye, light.direction));
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
    const [x, y, z] = [0, 1, 2].map((axis) => (corner >> axis & 1 ? bounds.max : bounds.min)[axis]);
    return vec3.transformMat4([0, 0, 0], [x, y, z], view);
  });
  const depths = corners.map((corner) => -corner[2]);
  const slope = Math.max(
    ...corners.map((corner) => Math.max(Math.abs(corner[0]), Math.abs(corner[1])) / -corner[2]),
  );
  const [near, far] = [0.99 * Math.min(...depths), 1.01 * Math.max(...depths)];
  const projection = mat4.perspective(mat4.create(), 2 * Math.atan(slope), 1, near, far);
  return {
    lightPosition: light.position,
    lightDirection: light.direction,
    lightRadius: light.radius,
    lightRadiance: light.radiance,
    lightViewProjection: mat4.multiply(projection, projection, view),
  };
}
