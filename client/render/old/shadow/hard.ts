import { toggle, valuesOf } from "../../../../common/parameters.ts";
import type { Pass } from "../../../graph/pass.ts";
import type { Technique } from "../stage.ts";
import { firstDepthPass, secondDepthPass } from "./layers.ts";
import { mapSize, SHADOW_MAP, visibilityPass } from "./map.ts";

const PARAMETERS = {
  ...SHADOW_MAP,
  "hard.midpoint": toggle(
    false,
    "Draws the second surface too, and compares halfway between. It needs no bias.",
  ),
};

export const hard: Technique = {
  parameters: PARAMETERS,
  passes(config): Pass[] {
    const values = valuesOf(PARAMETERS, config.params);
    const size = mapSize(values["shadow.resolution"], config.innerLights);
    return [
      firstDepthPass(config, size),
      ...values["hard.midpoint"] ? [secondDepthPass(config, size)] : [],
      visibilityPass("shadow/hard.frag", config),
    ];
  },
};
