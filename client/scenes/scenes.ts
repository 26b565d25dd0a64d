import { msg } from "../../common/message.ts";
import { InputError, quote } from "../../common/problem.ts";
import { didYouMean } from "../../common/suggest.ts";
import { billiards } from "./billiards/billiards.ts";
import { canvas } from "./canvas.ts";
import { cornell } from "./cornell/cornell.ts";
import { custom } from "./custom/custom.ts";
import { model } from "./model.ts";
import type { SceneDefinition } from "./scene.ts";
import { studio } from "./studio/studio.ts";

export const SCENES: ReadonlyMap<string, SceneDefinition> = new Map(
  Object.entries({ cornell, billiards, studio, model, custom, canvas }),
);
export const DEFAULT_SCENE = "cornell";

export function sceneNamed(name = DEFAULT_SCENE): SceneDefinition {
  const scene = SCENES.get(name);
  if (scene) return scene;
  const known = [...SCENES.keys()];
  const hint = didYouMean(name, known) ?? msg("hint.thereAre", { names: known.join(", ") });
  throw new InputError(msg("scene.unknown", { name: quote(name), hint }));
}
