import type { Batch } from "../gl/batches.ts";
import type { BufferSpec, Size } from "../glsl/buffers.ts";
import type { PassContext } from "../graph/pass.ts";

/** The sampler that lib/material.glsl declares. */
export const MATERIAL_SAMPLERS = ["albedoMap"];

export function bindMaterial(context: PassContext, { example: { material } }: Batch): void {
  context.bind(
    "albedoMap",
    material.maps?.albedo ? context.texture(material.maps.albedo) : context.device.white,
  );
}

export const WINDOW_DEPTH = "Window depth: 0 at the near plane, 1 at the far.";

export function depthBuffer(name: string, size: Size, description: string): BufferSpec {
  return { name, size, description, format: "depth", view: "depth" };
}

/** Clears all that the pass writes, and keeps the nearest of the faces that look the given way. */
export function startDepthTested(context: PassContext, faces: "front" | "back"): void {
  const { gl } = context.device;
  context.target();
  context.device.clear();
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  gl.cullFace(faces === "front" ? gl.BACK : gl.FRONT);
}
