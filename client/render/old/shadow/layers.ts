/** The lights' views with no bias, and with the surfaces that only receive shadows too. */
import type { SceneObject } from "../../../scene/scene_desc.ts";
import type { BufferSpec, FixedSize } from "../../../glsl/buffers.ts";
import type { Pass, PassContext } from "../../../graph/pass.ts";
import { depthBuffer, startDepthTested } from "../meshes.ts";
import type { PipelineConfig } from "../stage.ts";
import { eachTile } from "./map.ts";

export function stopsLight({ castsShadow, isStatic, isLight }: SceneObject): boolean {
  return castsShadow || (!!isStatic && !isLight);
}

/** A plain scene's light looks in through the back of its ceiling. */
export function drawFromLights(
  context: PassContext,
  { isPlain, innerLights }: PipelineConfig,
  draw: () => void,
): void {
  startDepthTested(context, isPlain ? "front" : "both");
  if (innerLights !== 0) eachTile(context, draw);
}

export function firstDepthPass(config: PipelineConfig, size: FixedSize): Pass {
  return {
    name: "first depth",
    vertex: "shadow/casters.vert",
    fragment: "shadow/map.frag",
    writes: () => [layer("firstDepth", size, "The nearest surface, as each light sees it.")],
    draw: (context) => drawFromLights(context, config, () => context.batches.drawShapes(stopsLight)),
  };
}

export function secondDepthPass(config: PipelineConfig, size: FixedSize): Pass {
  return {
    name: "second depth",
    vertex: "shadow/casters.vert",
    fragment: "shadow/peel.frag",
    writes: () => [layer("secondDepth", size, "The surface behind the nearest one.")],
    draw: (context) =>
      drawFromLights(context, { ...config, isPlain: false }, () => context.batches.drawShapes(stopsLight)),
  };
}

function layer(name: string, size: FixedSize, description: string): BufferSpec {
  return { ...depthBuffer(name, size, description), view: "grey", baked: true };
}
