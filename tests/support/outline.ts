import { outlineOf } from "../../client/app/outline.ts";
import { sceneNamed } from "../../client/scenes/scenes.ts";
import { shaderPathOf } from "../../common/paths.ts";
import { CHECKOUT } from "../../server/checkout.ts";
import { scanFolder } from "../../server/scan.ts";

const { texts } = await scanFolder(CHECKOUT);

export const BUILT_IN_SHADERS = new Map(
  Object.entries(texts).filter(([file]) => shaderPathOf(file)).map((
    [file, text],
  ) => [shaderPathOf(file), text]),
);

export function builtInOutline(scene?: string, params = {}) {
  const shaders = BUILT_IN_SHADERS;
  return outlineOf({ scene: sceneNamed(scene), params, extraPasses: [], shaders, builtInShaders: shaders });
}
