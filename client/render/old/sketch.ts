/** Drawings over the picture that show what a technique does at one pixel: see sketch/strokes.glsl. */
import type { Pass } from "../../graph/pass.ts";

/** The parameter that says which pixel. */
export const SKETCHED_AT = "sketch.at";

const MAX_STROKES = 344;

export function sketchPass(technique: string, vertex: string): Pass {
  return {
    name: `${technique} sketch`,
    vertex,
    fragment: "sketch/ink.frag",
    writes: (declared) => declared.map((buffer) => ({ ...buffer, name: `${technique}Sketch` })),
    draw(context): void {
      context.target();
      context.device.drawNumbered("TRIANGLES", 3 + 6 * MAX_STROKES);
    },
  };
}
