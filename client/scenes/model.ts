/** The document's model, in its own coordinates. Its emitters light it, or else a sky and a softbox do. */
import { vec3 } from "gl-matrix";
import { msg } from "../../common/message.ts";
import { type Values, valuesOf } from "../../common/parameters.ts";
import { longestSide } from "../assets/models/bounds.ts";
import type { LitModel } from "../assets/models/loaded.ts";
import { cornersOf } from "../geometry/mesh.ts";
import { cross, difference } from "../geometry/vectors.ts";
import type { SceneDesc } from "../scene/scene_desc.ts";
import type { SceneDefinition } from "./scene.ts";
import { SOFTBOX, softbox } from "./softbox.ts";
import { staticObject } from "./static_scene.ts";

/** A Cornell box has about five times this. */
const DIM_RADIANCE = 0.025;

const NOTHING: SceneDesc = { objects: [], lights: [], bounds: { min: [-1, -1, -1], max: [1, 1, 1] } };

/** Until there is a model, it is empty. */
export const model: SceneDefinition = {
  camera: { position: [0, 0, 4], target: [0, 0, 0], fov: 40 },
  aspect: 1,
  firstShader: "pipeline/lighting/cook_torrance.frag",
  groups: [{ title: "Softbox", note: msg("caveat.softboxUse"), parameters: SOFTBOX }],
  shortcuts: [],
  defaultModel: "models/study.obj",
  withModel,
  describe: () => NOTHING,
};

function withModel(shown: LitModel): SceneDefinition {
  const { parts, bounds, camera, hasEmitters, images } = shown;
  const objects = parts.map(({ model, material, isLight }) => ({
    ...staticObject(model, material),
    isLight,
    castsShadow: !isLight,
  }));
  const describe = (params: Values): SceneDesc => {
    const { light, lamps } = softbox(bounds, valuesOf(SOFTBOX, params));
    return {
      bounds,
      images,
      metre: longestSide(bounds) / 2,
      ...hasEmitters ? { objects, lights: shown.lights } : {
        objects: [...objects, ...lamps.map((lamp) => ({ ...lamp, isStatic: true }))],
        lights: [light],
        background: "environment",
      },
    };
  };
  return {
    ...model,
    camera,
    describe,
    hint: hasEmitters && isDim(shown) ? msg("model.dim") : undefined,
  };
}

/** Whether all that it emits, spread over all of its surface, is too little to see by. */
function isDim({ parts }: LitModel): boolean {
  let [area, emitted] = [0, 0];
  for (const { model: { coarse }, material: { emission = [0] } } of parts) {
    for (let triangle = 0; triangle < coarse.indices.length / 3; triangle++) {
      const [a, b, c] = cornersOf(coarse, triangle);
      const own = vec3.length(cross(difference(b, a), difference(c, a)));
      area += own;
      emitted += own * Math.max(...emission);
    }
  }
  return emitted < DIM_RADIANCE * area;
}
