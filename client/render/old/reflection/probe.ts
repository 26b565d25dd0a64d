/** A reflection probe: the fixed scenery, as it looks from one point in every direction. */
import type { SceneDesc } from "../../../scene/scene_desc.ts";
import type { Uniforms } from "../../../gl/program.ts";
import type { Pass } from "../../../graph/pass.ts";
import { forTiles, startDepthTested } from "../meshes.ts";
import { fixedShadowMapIn } from "../shadow/map.ts";
import type { PipelineConfig } from "../stage.ts";
import { drawLit, forwardPass } from "./forward.ts";

export function probeUniforms({ probe }: SceneDesc): Uniforms {
  return {
    probeGround: probe?.ground ?? [0, 0, 0],
    reflectionProbe: probe ? [...probe.position, probe.reach] : [0, 0, 0, 0],
  };
}

export function probePasses(config: PipelineConfig): Pass[] {
  const faces: Pass = {
    ...forwardPass("reflection/cube", config),
    name: "probe cube",
    drawsOnlyFixed: true,
    bindings: { shadowMap: { buffer: fixedShadowMapIn(config), previous: false } },
    draw(context): void {
      startDepthTested(context, "both");
      forTiles(context, 3, 2, (cubeFace) => {
        context.set({ cubeFace });
        drawLit(context, (object) => !!object.isStatic);
      });
    },
  };
  return [faces, { name: "probe", fragment: "reflection/unfold.frag" }];
}
