/** The lights past the first four. Each pass adds its own to `lit`. */
import { type Message, msg } from "../../../common/message.ts";
import type { PassDesc } from "../../graph/pass_desc.ts";
import { LIGHTS_IN_GROUP, MAX_SHADOWED_LIGHTS, shadowedLightsOf } from "../../scene/light.ts";
import { perLights } from "../../scene/scene_desc.ts";
import { groupConstants, punctualUniforms } from "../light_tables.ts";
import type { PassGroup, PipelineConfig } from "../pipeline.ts";
import { LTC_BINDING, shadingPrelude } from "./brdf.ts";

/** Where each group of shadowed lights but the first begins. */
export function laterGroupsOf({ scene }: PipelineConfig): number[] {
  return [...shadowedLightsOf(scene).keys()].filter((index) => index > 0 && index % LIGHTS_IN_GROUP === 0);
}

/** What the names of a group's passes and buffers end in: 2 for the second group, and so on. */
export function groupNumberOf(firstLight: number): number {
  return 1 + firstLight / LIGHTS_IN_GROUP;
}

const unshadowedUniforms = perLights(({ lights }) => punctualUniforms(lights.slice(MAX_SHADOWED_LIGHTS)));

export const MORE_LIGHTS: PassGroup = {
  passes(config): PassDesc[] {
    const [{ scene, techniques }, prelude] = [config, shadingPrelude(config)];
    const groups = laterGroupsOf(config).map((firstLight): PassDesc => {
      const number = groupNumberOf(firstLight);
      return {
        name: `light ${number}`,
        fragment: "pipeline/lighting/light_group.frag",
        prelude,
        constants: groupConstants(scene, firstLight),
        bindings: { ...LTC_BINDING, visibility: { buffer: `visibility${techniques.shadow ? number : ""}` } },
        outputs: { suffix: `${number}` },
      };
    });
    const unshadowed = scene.lights.length - MAX_SHADOWED_LIGHTS;
    return unshadowed <= 0 ? groups : [...groups, {
      name: "light volumes",
      vertex: "pipeline/lighting/light_volume.vert",
      fragment: "pipeline/lighting/light_volume.frag",
      prelude,
      bindings: LTC_BINDING,
      geometry: { primitive: "triangles", count: 6 * unshadowed },
      state: { blend: "add" },
    }, { name: "add lights", fragment: "pipeline/lighting/add_lights.frag" }];
  },
  obstacle({ scene: { lights } }): Message | undefined {
    const names = lights.slice(MAX_SHADOWED_LIGHTS).map(({ name }) => name);
    const listed = names.length > 4 ? [...names.slice(0, 2), "…", names.at(-1)] : names;
    return names.length > 0
      ? msg("caveat.unshadowedLights", { limit: MAX_SHADOWED_LIGHTS, names: listed.join(", ") })
      : undefined;
  },
  uniforms: (_, { scene }) => scene.lights.length > MAX_SHADOWED_LIGHTS ? unshadowedUniforms(scene) : {},
};
