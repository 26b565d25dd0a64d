import { toggle, valuesOf } from "../../../common/parameters.ts";
import { fixedStage, type Stage } from "../pipeline.ts";

const PARAMETERS = {
  "motionBlur.enabled": toggle(true, "Smears what moves while the shutter is open. Key: M."),
};

const PASSES = [
  { name: "tile max", fragment: "motion_blur/tile_max.frag" },
  { name: "neighbour max", fragment: "motion_blur/neighbour_max.frag" },
  { name: "motion blur", fragment: "motion_blur/gather.frag" },
];

export const MOTION_BLUR: Stage = fixedStage("Motion blur", {
  parameters: PARAMETERS,
  passes: ({ params }) => valuesOf(PARAMETERS, params)["motionBlur.enabled"] ? PASSES : [],
});
