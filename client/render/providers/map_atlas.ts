/** The pass that gathers a scene's maps into one texture: see path/maps.glsl. */
import { LIMITS } from "../../../common/limits.ts";
import { type PassDesc, tileOf } from "../../graph/pass_desc.ts";
import { mapNamesOf, type SceneDesc } from "../../scene/scene_desc.ts";

/** A tiny map is enlarged this far, so that filtering it twice blurs it no more than once does. */
const MIN_SIDE = 256;
const DEFAULT_BAKED_SIDE = 1024;

/** How many tiles there are, across and up. */
export function mapAtlasLayout(scene: SceneDesc): [number, number] {
  const { length } = mapNamesOf(scene);
  const across = Math.ceil(Math.sqrt(length)) || 1;
  return [across, Math.ceil(length / across) || 1];
}

export function mapAtlasPass(scene: SceneDesc): PassDesc {
  const [across, up] = mapAtlasLayout(scene);
  const mapSide = Math.max(
    scene.bakedMaps ? scene.bakedMapSide ?? DEFAULT_BAKED_SIDE : MIN_SIDE,
    ...[...scene.images?.values() ?? []].flatMap(({ pixels }) => [pixels.width, pixels.height]),
  );
  const tileSide = Math.min(mapSide + 2, Math.floor(LIMITS.textureSide / across));
  return {
    name: "map atlas",
    fragment: "path/atlas.frag",
    outputs: { size: { width: across * tileSide, height: up * tileSide } },
    uniforms: { tileSide },
    draws: mapNamesOf(scene).map((map, tile) => ({ inputs: { map }, viewport: tileOf(tile, [across, up]) })),
  };
}
