import type { Technique } from "../stage.ts";
import { SHADOW_MAP, shadowMapPasses, visibilityFor } from "./map.ts";

export const pcf: Technique = {
  parameters: SHADOW_MAP,
  passes: (
    setup,
  ) => [...shadowMapPasses(setup), {
    name: "pcf",
    fragment: "shadow/pcf.frag",
    writes: visibilityFor(setup),
  }],
};
