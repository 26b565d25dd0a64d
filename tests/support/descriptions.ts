import { SCENES } from "../../client/scenes/scenes.ts";
import { BUILT_IN_PRESETS, resolveDocument } from "../../common/presets.ts";
import { builtInFiles, builtInShaders } from "../../tools/parameter_page.ts";

/** What the engine is given for a document that names no asset. */
export const descriptionOf = ({ scene = "cornell", params = {}, passes = [], shaders = {} }) => ({
  scene: SCENES.get(scene).describe(params),
  params,
  extraPasses: passes,
  shaders: new Map([...builtInShaders, ...Object.entries(shaders)]),
  builtInShaders,
});

/** Each with the built-in shaders alone. */
export const PRESET_DESCRIPTIONS = BUILT_IN_PRESETS.map((base) =>
  descriptionOf({ ...resolveDocument({ base }, (file) => builtInFiles[file]), shaders: {} })
);
