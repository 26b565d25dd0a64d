/** The techniques that filter comparisons with the shadow map. */
import { toggle, valuesOf } from "../../../../common/parameters.ts";
import { sketchPass } from "../sketch.ts";
import type { Technique } from "../stage.ts";
import { SHADOW_MAP, shadowMapPasses, visibilityPass } from "./map.ts";

export const pcf: Technique = {
  parameters: SHADOW_MAP,
  passes: (config) => [...shadowMapPasses(config), visibilityPass("shadow/pcf.frag", config)],
};

const SKETCH = {
  "pcss.sketch": toggle(false, "Draws one pixel's blocker search in yellow, and its filter in blue."),
};

export const pcss: Technique = {
  parameters: { ...SHADOW_MAP, ...SKETCH },
  passes: (config) => [
    ...shadowMapPasses(config),
    visibilityPass("shadow/pcss.frag", config),
    ...valuesOf(SKETCH, config.params)["pcss.sketch"] ? [sketchPass("pcss", "shadow/pcss_sketch.vert")] : [],
  ],
};
