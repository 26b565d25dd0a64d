import type { Technique } from "../stage.ts";

export const gaussian: Technique = {
  passes: () => [
    { name: "bright pass", fragment: "bloom/bright.frag" },
    { name: "blur across", fragment: "bloom/across.frag" },
    { name: "blur upward", fragment: "bloom/upward.frag" },
  ],
};
