/** The techniques that write the buffer `reflection`. */
import { toggle, valuesOf } from "../../../../common/parameters.ts";
import type { Pass } from "../../../graph/pass.ts";
import { BRDF_TABLES, shadingFeatures } from "../materials.ts";
import { sketchPass } from "../sketch.ts";
import type { PipelineConfig, Technique } from "../stage.ts";
import { voxels } from "../vct/vct.ts";

const SKETCH = { "ssr.sketch": toggle(false, "Draws the steps of one pixel's ray over the picture.") };

const POLISH: Pass = {
  name: "polish",
  vertex: "reflection/polish.vert",
  fragment: "reflection/polish.frag",
  draw(context): void {
    context.target();
    context.device.clear();
    context.batches.drawShapes(({ material }) => material.pbr !== undefined);
  },
};

function combined(config: PipelineConfig, passes: Pass[]): Pass[] {
  const { isPlain } = config;
  const combine: Pass = {
    name: "reflect",
    fragment: "reflection/combine.frag",
    prelude: shadingFeatures(config),
    draw(context): void {
      context.target();
      context.set({ isPlain });
      context.device.drawFullscreen();
    },
  };
  return [...isPlain ? [POLISH, ...BRDF_TABLES] : [], ...passes, combine];
}

function caveat({ hasBodies }: PipelineConfig): string | undefined {
  return hasBodies ? undefined : "Only glossy materials reflect: those whose MTL has Ks, Pr or Pm.";
}

function pyramidLevel(divisor: number): Pass {
  return {
    name: `depth 1/${divisor}`,
    fragment: "reflection/pyramid.frag",
    bindings: { finer: { buffer: divisor === 4 ? "depth" : `nearest${divisor / 4}`, previous: false } },
    writes: (declared) =>
      declared.map((buffer) => ({ ...buffer, name: `nearest${divisor}`, size: { divisor } })),
  };
}

export const ssr: Technique = {
  parameters: SKETCH,
  caveat,
  passes: (config) =>
    combined(config, [
      ...[4, 16, 64].map(pyramidLevel),
      { name: "ssr", fragment: "reflection/ssr.frag" },
      { name: "reuse", fragment: "reflection/reuse.frag" },
      ...valuesOf(SKETCH, config.params)["ssr.sketch"]
        ? [sketchPass("ssr", "reflection/ssr_sketch.vert")]
        : [],
    ]),
};

export const glossyCone: Technique = {
  ...voxels,
  caveat,
  passes: (config) =>
    combined(config, [...voxels.passes(config), { name: "glossy cone", fragment: "vct/glossy.frag" }]),
};
