/** Nothing but what the document puts there. */
import type { SceneDesc } from "../../scene/scene_desc.ts";
import type { SceneDefinition } from "../scene.ts";

const NOTHING: SceneDesc = { objects: [], lights: [], bounds: { min: [-1, 0, -1], max: [1, 2, 1] } };

export const custom: SceneDefinition = {
  camera: { position: [3, 2.6, 4], target: [0, 0.4, 0], fov: 38 },
  aspect: 4 / 3,
  firstShader: "pipeline/lighting/cook_torrance.frag",
  groups: [],
  shortcuts: [],
  isEmpty: true,
  describe: () => NOTHING,
};
