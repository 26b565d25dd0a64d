/** The pass that gathers a scene's maps into one texture: see path/maps.glsl. */
import { LIMITS } from "../../../../common/limits.ts";
import type { Pass } from "../../../graph/pass.ts";
import { forTiles } from "../meshes.ts";
import type { PipelineConfig } from "../stage.ts";

/** A tiny map is enlarged this far, so that filtering it twice blurs it no more than once does. */
const MIN_SIDE = 256;

/** How many tiles there are, across and up. */
export function tilesFor(maps: readonly string[]): [number, number] {
  const across = Math.ceil(Math.sqrt(maps.length)) || 1;
  return [across, Math.ceil(maps.length / across) || 1];
}

export function atlasPass({ maps, mapSide }: PipelineConfig): Pass {
  const [across, up] = tilesFor(maps);
  const tileSide = Math.min(Math.max(mapSide, MIN_SIDE) + 2, Math.floor(LIMITS.textureSide / across));
  return {
    name: "map atlas",
    fragment: "path/atlas.frag",
    ownSamplers: ["map"],
    alsoReads: maps,
    writes: (declared) =>
      declared.map((buffer) => ({ ...buffer, size: { width: across * tileSide, height: up * tileSide } })),
    draw(context): void {
      context.target();
      context.set({ tileSide });
      forTiles(context, across, up, (tile) => {
        if (tile >= maps.length) return;
        context.bind("map", context.texture(maps[tile]));
        context.device.drawFullscreen();
      });
    },
  };
}
