import { mat4 } from "gl-matrix";
import { layersOf } from "../../scene/material.ts";
import { coarseIfSphere } from "../../scene/scene_desc.ts";
import type { Pass } from "../../graph/pass.ts";
import { hasLayers } from "./materials.ts";
import { bindMaterial, depthBuffer, MATERIAL_SAMPLERS, startDepthTested, WINDOW_DEPTH } from "./meshes.ts";
import type { PipelineConfig, Technique } from "./stage.ts";

/** A weak laptop draws into four buffers at once. Where `finish` takes the fourth, velocity gets a pass. */
export const gbuffer: Technique = {
  passes: (config) =>
    config.isPlain
      ? [meshPass("gbuffer", config)]
      : [meshPass("surfaces", config), ...hasLayers(config) ? [layersPass(config)] : [], VELOCITY],
};

const VELOCITY: Pass = {
  name: "velocity",
  vertex: "gbuffer/velocity.vert",
  fragment: "gbuffer/velocity.frag",
  draw(context): void {
    context.target();
    context.set({ isBackdrop: true });
    context.device.drawFullscreen();
    context.set({ isBackdrop: false });
    // What moves is closed, so its far side is hidden.
    const { gl } = context.device;
    gl.enable(gl.CULL_FACE);
    gl.cullFace(gl.BACK);
    context.batches.drawShapes(({ matrix, previousMatrix }) => !mat4.exactEquals(matrix, previousMatrix));
  },
};

function meshPass(stem: string, { maps, isPlain, isSolid, quality }: PipelineConfig): Pass {
  return {
    name: "gbuffer",
    vertex: `gbuffer/${stem}.vert`,
    fragment: `gbuffer/${stem}.frag`,
    ownSamplers: MATERIAL_SAMPLERS,
    alsoReads: maps,
    writes: (
      declared,
    ) => [...declared, depthBuffer("depth", declared[0]?.size ?? { divisor: 1 }, WINDOW_DEPTH)],
    draw(context): void {
      startDepthTested(context, isPlain || isSolid ? "front" : "both");
      for (const batch of context.batches.all) {
        const { model, castsShadow } = batch.example;
        bindMaterial(context, batch);
        context.batches.drawTriangles(
          batch,
          quality.hasCoarseSpheres && !castsShadow ? coarseIfSphere(model) : model.mesh,
        );
      }
    },
  };
}

function layersPass({ maps }: PipelineConfig): Pass {
  return {
    name: "layers",
    vertex: "gbuffer/surfaces.vert",
    fragment: "gbuffer/layers.frag",
    ownSamplers: ["sheenMap"],
    alsoReads: maps,
    draw(context): void {
      context.target();
      context.device.clear();
      for (const batch of context.batches.all) {
        const { pbr, maps: { sheen } = {} } = batch.example.material;
        if (!pbr) continue;
        context.bind("sheenMap", sheen ? context.texture(sheen) : undefined);
        context.set({ ownLayers: layersOf(pbr).slice(0, 4), ownCoat: layersOf(pbr).slice(4) });
        context.batches.drawTriangles(batch);
      }
    },
  };
}
