import { fileStem } from "../../../common/paths.ts";
import type { Format } from "../../glsl/buffers.ts";
import type { Pass } from "../../graph/pass.ts";

/** A shader that bakes several maps is drawn once for each, since a weak laptop can write only four at a time. */
export function bakingPass(fragment: string, maps: readonly string[]): Pass {
  const pass = { name: fileStem(fragment), fragment };
  if (maps.length === 1) return pass;
  return {
    ...pass,
    writes: ([declared]) =>
      declared ? maps.map((name) => ({ ...declared, name, format: formatOf(name, declared.format) })) : [],
    draw(context): void {
      maps.forEach((map, mapIndex) => {
        context.target(map);
        context.set({ mapIndex });
        context.device.drawFullscreen();
      });
    },
  };
}

/** A dark colour is only a few of 255 linear steps, and each mipmap would round it up by another half. */
function formatOf(map: string, declared: Format): Format {
  return declared === "rgba8" && map.endsWith("Albedo") ? "srgb8" : declared;
}
