/** Horizon-based ambient occlusion (Bavoil, Sainz and Dimitrov 2008). */
import type { Technique } from "../../pipeline.ts";
import { blurredOcclusion } from "../../providers/occlusion.ts";

export default [{
  id: "hbao",
  slot: "ao",
  order: 2,
  ...blurredOcclusion({ name: "hbao", fragment: "techniques/hbao/hbao.frag" }),
}] satisfies Technique[];
