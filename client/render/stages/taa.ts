import { count, needing, toggle, type Values, valuesOf } from "../../../common/parameters.ts";
import type { Uniforms } from "../../gl/program.ts";
import { fixedStage, type Stage } from "../pipeline.ts";

const PARAMETERS = {
  "taa.enabled": toggle(
    true,
    "Temporal anti-aliasing. Off shows one sample a pixel: stairs and crawling edges.",
  ),
  ...needing("taa.enabled", {
    "taa.jitter": toggle(
      true,
      "Moves the sample within the pixel each frame. Off: edges at rest stay jagged.",
    ),
    "taa.frames": count(16, [2, 64], "How many sample positions there are before they repeat."),
  }),
};

export const TAA: Stage = fixedStage("Anti-aliasing", {
  parameters: PARAMETERS,
  passes: ({ params }) =>
    valuesOf(PARAMETERS, params)["taa.enabled"] ? [{ name: "taa", fragment: "taa/taa.frag" }] : [],
  uniforms({ params }, { historyLength, size }): Uniforms {
    const [x, y] = jitterAt(historyLength, params);
    return { jitter: [x / size.width, y / size.height] };
  },
  framesToSettle,
});

/** How far the picture is shifted in a frame, in pixels: Halton's sequence in bases 2 and 3. */
function jitterAt(frame: number, params: Values): [number, number] {
  const values = valuesOf(PARAMETERS, params);
  if (!values["taa.enabled"] || !values["taa.jitter"]) return [0, 0];
  const index = frame % values["taa.frames"] + 1;
  return [radicalInverse(index, 2) - 0.5, radicalInverse(index, 3) - 0.5];
}

function framesToSettle(params: Values): number {
  const values = valuesOf(PARAMETERS, params);
  return values["taa.enabled"] ? values["taa.frames"] : 1;
}

/** The digits of `index`, mirrored about the point. */
function radicalInverse(index: number, base: number): number {
  return index === 0 ? 0 : (index % base + radicalInverse(Math.floor(index / base), base)) / base;
}
