import { toggle, valuesOf } from "../../../common/parameters.ts";
import type { Upload } from "../../gl/texture.ts";
import type { Pass } from "../../graph/pass.ts";
import LTC from "./ltc_table.json" with { type: "json" };
import { BRDF_TABLES, KULLA_CONTY, LAYERS, shadingFeatures } from "./materials.ts";
import { mirrorPass, mirrorUniforms } from "./reflection/mirror.ts";
import { probePasses, probeUniforms } from "./reflection/probe.ts";
import { shadowMapPasses } from "./shadow/map.ts";
import type { PipelineConfig, Technique } from "./stage.ts";

const PLOT = { "lobe.sketch": toggle(false, "Plots the BRDF of one pixel's material over the picture.") };

const LTC_TABLE: Upload = {
  spec: { width: LTC.length, height: LTC.length, format: "rgba16f" },
  pixels: new Float32Array(LTC.flatMap((row) => row.split(" ").map(Number))),
};

function glossyPasses(config: PipelineConfig): Pass[] {
  const prelude = shadingFeatures(config);
  const bindings = { ltcTable: { buffer: "ltcTable", previous: false, upload: LTC_TABLE } };
  const plot = [{ name: "lobe", fragment: "brdf/lobe.frag", prelude }, {
    name: "plot",
    fragment: "brdf/plot.frag",
  }];
  return [
    ...BRDF_TABLES,
    ...config.hasProbe || config.hasMirror ? shadowMapPasses(config) : [],
    ...config.hasProbe ? probePasses(config) : [],
    ...config.hasMirror ? [mirrorPass(config)] : [],
    { name: "light", fragment: "light/cook_torrance.frag", prelude, bindings },
    ...valuesOf(PLOT, config.params)["lobe.sketch"] ? plot : [],
  ];
}

export const lighting: Technique = {
  parameters: { ...KULLA_CONTY, ...LAYERS, ...PLOT },
  caveat: ({ isPlain, params }) =>
    isPlain && Object.keys(lighting.parameters!).some((key) => key in params)
      ? "All here is matte, and has no facets or layers. Choose the studio or the billiard room."
      : undefined,
  passes: (config) =>
    config.isPlain ? [{ name: "light", fragment: "light/light.frag" }] : glossyPasses(config),
  uniforms: (scenery) => ({ ...probeUniforms(scenery), ...mirrorUniforms(scenery) }),
};
