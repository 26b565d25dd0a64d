/** What the passes that draw the scene once more, lighting it as they go, have in common. */
import type { SceneObject } from "../../../scene/scene_desc.ts";
import type { Pass, PassContext } from "../../../graph/pass.ts";
import { bindMaterial, depthBuffer, MATERIAL_SAMPLERS } from "../meshes.ts";
import type { PipelineConfig } from "../stage.ts";

export function forwardPass(stem: string, { maps }: PipelineConfig): Omit<Pass, "name"> {
  return {
    vertex: `${stem}.vert`,
    fragment: `${stem}.frag`,
    ownSamplers: MATERIAL_SAMPLERS,
    alsoReads: maps,
    writes: (declared) =>
      declared.flatMap((buffer, index) =>
        index > 0 ? buffer : [buffer, {
          ...depthBuffer(`${buffer.name}Depth`, buffer.size, "Its depth."),
          baked: buffer.baked,
        }]
      ),
  };
}

export function drawLit(context: PassContext, isWanted: (object: SceneObject) => boolean): void {
  for (const batch of context.batches.all.filter(({ example }) => isWanted(example))) {
    bindMaterial(context, batch);
    context.batches.drawTriangles(batch);
  }
}
