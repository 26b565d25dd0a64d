import { bindMaterial, depthBuffer, MATERIAL_SAMPLERS, startDepthTested, WINDOW_DEPTH } from "./meshes.ts";
import type { Technique } from "./stage.ts";

export const gbuffer: Technique = {
  passes: ({ maps }) => [{
    name: "gbuffer",
    vertex: "gbuffer/gbuffer.vert",
    fragment: "gbuffer/gbuffer.frag",
    ownSamplers: MATERIAL_SAMPLERS,
    alsoReads: maps,
    writes: (declared) => [
      ...declared,
      depthBuffer(
        "depth",
        declared[0]?.size ?? { divisor: 1 },
        WINDOW_DEPTH,
      ),
    ],
    draw(context): void {
      startDepthTested(context, "front");
      for (const batch of context.batches.all) {
        bindMaterial(context, batch);
        context.batches.drawTriangles(batch);
      }
    },
  }],
};
