import { menu, type Values, valuesOf } from "../../../common/parameters.ts";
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
