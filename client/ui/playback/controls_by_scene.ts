import { billiardControls } from "../billiards/controls.tsx";
import type { SceneControls, SceneControlsDeps } from "./scene_controls.ts";

const MAKERS = new Map([["billiards", billiardControls]]);
const made = new Map<string, SceneControls>();

export function sceneControls(app: SceneControlsDeps): SceneControls | undefined {
  const name = app.store.sceneName.value;
  const make = MAKERS.get(name);
  return make && (made.get(name) ?? made.set(name, make(app)).get(name));
}
