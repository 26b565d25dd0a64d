/** Screen-space ambient occlusion (Mittring 2007). */
import type { Technique } from "../../pipeline.ts";
import { blurredOcclusion } from "../../providers/occlusion.ts";

export default [{
  id: "ssao",
  slot: "ao",
  order: 1,
  ...blurredOcclusion({ name: "ssao", fragment: "techniques/ssao/ssao.frag" }),
}] satisfies Technique[];
