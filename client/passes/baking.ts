import { fileStem } from "../../common/paths.ts";
import type { Pass } from "../graph/pass.ts";

/** A shader that bakes several maps is drawn once for each, since a weak laptop can write only four at a time. */
export function bakingPass(fragment: string, maps: readonly string[]): Pass {
  const pass = { name: fileStem(fragment), fragment };
  if (maps.length === 1) return pass;
  return {
    ...pass,
    writes: ([declared]) => declared ? maps.map((name) => ({ ...declared, name })) : [],
    draw(context): void {
      maps.forEach((map, mapIndex) => {
        context.target(map);
        context.set({ mapIndex });
        context.device.drawFullscreen();
      });
    },
  };
}
