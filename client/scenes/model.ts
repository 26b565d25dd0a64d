/** The document's model, in its own coordinates. Its emitters light it, or else a sky and a softbox do. */
import { type Values, valuesOf } from "../../common/parameters.ts";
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
  groups: [{ title: "Softbox", note: "It lights a model that has no lamp of its own.", parameters: SOFTBOX }],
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
  const sceneryFor = (params: Values): Scenery => {
    const { light, lamps } = softbox(bounds, valuesOf(SOFTBOX, params));
    return {
      bounds,
      metre: longestSide(bounds) / 2,
      ...hasEmitters
        ? { objects, lights: shown.lights }
        : { objects: [...objects, ...lamps.map((lamp) => ({ ...lamp, isFixed: true }))], lights: [light] },
    };
  };
  return {
    ...model,
    camera,
    images: imagesOf(shown),
    ...hasEmitters ? { innerLights: shown.lights.length } : { innerLights: undefined, hasSky: true },
    start: (params) => new Still(sceneryFor, params),
  };
}
