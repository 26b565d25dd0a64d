/** A model's parts, as objects in the model's own space. */
import type { LitModel } from "../assets/models/loaded.ts";
import { clipOf } from "../scene/rig.ts";
import type { SceneObject } from "../scene/scene_desc.ts";
import { staticObject } from "./static_scene.ts";

/** `clip` is a name or an index, or false for none. */
export function objectsOfModel(
  model: LitModel,
  lods: "model" | "underSky",
  clip?: string | number | false,
): SceneObject[] {
  const playing = model.rig && clipOf(model.rig, clip);
  return model.parts.map((part) => ({
    ...staticObject(part[lods], part.material),
    castsShadow: !part.material.glass?.isThin,
    ...playing && part.rig &&
      { isStatic: false, animation: { rig: model.rig!, clip: playing, part: part.rig } },
  }));
}
