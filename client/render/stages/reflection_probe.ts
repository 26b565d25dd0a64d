/** A reflection probe: the static objects, as they look from one point in every direction. */
import type { Uniforms } from "../../gl/program.ts";
import { type PassDesc, tileOf } from "../../graph/pass_desc.ts";
import type { SceneDesc } from "../../scene/scene_desc.ts";
import { meshPass } from "../pass_builders.ts";
import type { PipelineConfig } from "../pipeline.ts";
import { staticShadowMapIn } from "../providers/shadow_maps.ts";

export function probeUniforms({ probe }: SceneDesc): Uniforms {
  return {
    probeGround: probe?.ground ?? [0, 0, 0],
    reflectionProbe: probe ? [...probe.position, probe.reach] : [0, 0, 0, 0],
  };
}

export function probePasses(config: PipelineConfig): PassDesc[] {
  const faces = meshPass(config, {
    name: "probe cube",
    vertex: "pipeline/reflections/probe_cube.vert",
    fragment: "pipeline/reflections/probe_cube.frag",
    bindings: { shadowMap: { buffer: staticShadowMapIn(config) } },
    depth: { name: "probeCubeDepth", description: "Its depth." },
    geometry: { objects: "static" },
    state: { depthTest: "less" },
    draws: [0, 1, 2, 3, 4, 5].map((cubeFace) => ({
      viewport: tileOf(cubeFace, [3, 2]),
      uniforms: { cubeFace },
    })),
  });
  return [faces, { name: "probe", fragment: "pipeline/reflections/probe_unfold.frag" }];
}
