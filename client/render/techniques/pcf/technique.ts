/** Percentage-closer filtering (Reeves, Salesin and Cook 1987). */
import type { Technique } from "../../pipeline.ts";
import { SHADOW_MAP, shadowMapPasses, visibilityPasses } from "../../providers/shadow_maps.ts";

export default [{
  id: "pcf",
  slot: "shadow",
  order: 2,
  isDefault: true,
  parameters: SHADOW_MAP,
  passes: (config) => [...shadowMapPasses(config), ...visibilityPasses(config, "techniques/pcf/pcf.frag")],
}] satisfies Technique[];
