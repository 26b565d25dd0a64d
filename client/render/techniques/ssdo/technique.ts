/** Screen-space directional occlusion (Ritschel, Grosch and Seidel 2009). */
import { atReducedSize } from "../../pass_builders.ts";
import type { Technique } from "../../pipeline.ts";

export default [{
  id: "ssdo",
  slot: "gi",
  order: 4,
  passes: ({ quality }) => [
    { name: "direct light", fragment: "techniques/ssdo/direct_light.frag" },
    ...atReducedSize({ name: "ssdo", fragment: "techniques/ssdo/ssdo.frag" }, quality.indirectDivisor),
  ],
}] satisfies Technique[];
