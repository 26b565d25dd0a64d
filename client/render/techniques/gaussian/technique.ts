/** The classic bloom: a halo round what is brightest. */
import type { Technique } from "../../pipeline.ts";

export default [{
  id: "gaussian",
  slot: "bloom",
  order: 2,
  passes: () => [
    { name: "bright pass", fragment: "techniques/gaussian/bright.frag" },
    { name: "blur across", fragment: "techniques/gaussian/horizontal.frag" },
    { name: "blur upward", fragment: "techniques/gaussian/vertical.frag" },
  ],
}] satisfies Technique[];
