import type { Technique } from "../stage.ts";
import { SHADOW_MAP, shadowMapPass } from "./map.ts";

export const pcf: Technique = {
  parameters: SHADOW_MAP,
  passes: ({ params }) => [shadowMapPass(params), { name: "pcf", fragment: "shadow/pcf.frag" }],
};
