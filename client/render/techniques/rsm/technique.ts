/** Reflective shadow maps (Dachsbacher and Stamminger 2005). */
import { atReducedSize } from "../../pass_builders.ts";
import type { Technique } from "../../pipeline.ts";
import {
  REFLECTIVE_MAP,
  reflectiveMapCaveat,
  reflectiveMapPass,
} from "../../providers/reflective_shadow_map.ts";

export default [{
  id: "rsm",
  slot: "gi",
  order: 2,
  parameters: REFLECTIVE_MAP,
  caveat: reflectiveMapCaveat,
  passes: (config) => [
    reflectiveMapPass(config),
    ...atReducedSize({ name: "rsm", fragment: "techniques/rsm/rsm.frag" }, config.quality.indirectDivisor),
  ],
}] satisfies Technique[];
