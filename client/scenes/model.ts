/** The document's model, in its own coordinates. Its emitters light it, or else a sky and a softbox do. */
import { valuesOf } from "../../common/parameters.ts";
import type { Scenery } from "../geometry/scenery.ts";
import { longestSide } from "../models/bounds.ts";
import type { LitModel } from "../models/loaded.ts";
import type { Scene } from "./scene.ts";
import { SOFTBOX, softbox } from "./softbox.ts";
import { imagesOf, standing, Still } from "./still.ts";

const NOTHING: Scenery = { objects: [], lights: [], bounds: { min: [-1, -1, -1], max: [1, 1, 1] } };

/** Until there is a model, it is empty. */
export const model: Scene = {
  camera: { position: [0, 0, 4], target: [0, 0, 0], fov: 40 },
  aspect: 1,
  firstShader: "light/cook_torrance.frag",
  maps: {},
  innerLights: 0,
  isAllFixed: true,
  groups: [],
  shortcuts: [],
  usualModel: "models/study.obj",
  withModel,
  start: (params) => new Still(() => NOTHING, params),
};

function withModel(shown: LitModel): Scene {
  const { parts, bounds, camera, hasEmitters } = shown;
  const objects = parts.map(({ model, material, isLight }) => ({
    ...standing(model, material),
    isLight,
    castsShadow: !isLight,
  }));
  const { light, lamp } = softbox(bounds, valuesOf(SOFTBOX, {}));
  const scenery: Scenery = {
    bounds,
    metre: longestSide(bounds) / 2,
    ...hasEmitters
      ? { objects, lights: shown.lights }
      : { objects: [...objects, { ...lamp, isFixed: true }], lights: [light] },
  };
  return {
    ...model,
    camera,
    images: imagesOf(shown),
    ...hasEmitters
      ? { innerLights: shown.lights.length }
      : { innerLights: undefined, sky: "environment/sky.frag" },
    start: (params) => new Still(() => scenery, params),
  };
}
