import { toggle, valuesOf } from "../../../common/parameters.ts";
import type { Pass } from "../../graph/pass.ts";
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
  passes(setup): Pass[] {
    const values = valuesOf(PARAMETERS, setup.params);
    const size = mapSize(values["shadow.resolution"], setup.innerLights);
    return [
      firstDepthPass(setup, size),
      ...values["hard.midpoint"] ? [secondDepthPass(setup, size)] : [],
      visibilityPass("shadow/hard.frag", setup),
    ];
  },
};
