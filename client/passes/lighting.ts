import type { Pass } from "../graph/pass.ts";
import { mirrorPass, mirrorUniforms } from "./reflection/mirror.ts";
import { probePasses, probeUniforms } from "./reflection/probe.ts";
import { shadowMapPasses } from "./shadow/map.ts";
import type { Technique } from "./stage.ts";

const SKY_LIGHT: Pass = { name: "sky light", fragment: "environment/irradiance.frag" };

export const lighting: Technique = {
  passes: (setup) => [
    ...setup.hasSky ? [SKY_LIGHT] : [],
    ...setup.hasProbe || setup.hasMirror ? shadowMapPasses(setup) : [],
    ...setup.hasProbe ? probePasses(setup) : [],
    ...setup.hasMirror ? [mirrorPass(setup)] : [],
    { name: "light", fragment: setup.isPlain ? "light/light.frag" : "light/cook_torrance.frag" },
  ],
  uniforms: (scenery) => ({ ...probeUniforms(scenery), ...mirrorUniforms(scenery) }),
};
