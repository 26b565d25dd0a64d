import type { Pass } from "../graph/pass.ts";
import type { Technique } from "./stage.ts";

const SKY_LIGHT: Pass = { name: "sky light", fragment: "environment/irradiance.frag" };

export const lighting: Technique = {
  passes: ({ isPlain, hasSky }) => [
    ...hasSky ? [SKY_LIGHT] : [],
    { name: "light", fragment: isPlain ? "light/light.frag" : "light/cook_torrance.frag" },
  ],
};
