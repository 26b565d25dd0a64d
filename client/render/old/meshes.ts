import { memoize } from "../../../common/memoize.ts";
import type { Material } from "../../scene/material.ts";
import type { Batch } from "../../gl/batches.ts";
import type { BufferSpec, Size } from "../../glsl/buffers.ts";
import type { PassContext } from "../../graph/pass.ts";

const KINDS = ["albedo", "normal", "metallic", "roughness", "occlusion", "emission"] as const;

/** The samplers that lib/material.glsl and lib/surface.glsl declare. */
export const MATERIAL_SAMPLERS = KINDS.map((kind) => `${kind}Map`);

type Maps = NonNullable<Material["maps"]>;
const NO_MAPS: Maps = {};
const samplersFor = memoize((maps: Maps) =>
  KINDS.map((kind, at) => [MATERIAL_SAMPLERS[at], maps[kind]] as const)
);

export function bindMaterial(
  context: PassContext,
  { example: { material: { maps = NO_MAPS } } }: Batch,
): void {
  for (const [sampler, map] of samplersFor(maps)) {
    context.bind(sampler, map ? context.texture(map) : undefined);
  }
  context.set({ hasNormalMap: maps.normal !== undefined });
}

export const WINDOW_DEPTH = "Window depth: 0 at the near plane, 1 at the far.";

export function depthBuffer(name: string, size: Size, description: string): BufferSpec {
  return { name, size, description, format: "depth", view: "depth" };
}

/** Clears all that the pass writes, and keeps the nearest of the faces that look the given way. */
export function startDepthTested(context: PassContext, faces: "front" | "back" | "both"): void {
  const { gl } = context.device;
  context.target();
  context.device.clear();
  gl.enable(gl.DEPTH_TEST);
  if (faces !== "both") gl.enable(gl.CULL_FACE);
  gl.cullFace(faces === "front" ? gl.BACK : gl.FRONT);
}

/** Divides the whole target evenly, and calls `draw` with each tile in turn as the viewport. */
export function forTiles(
  { device }: PassContext,
  across: number,
  up: number,
  draw: (tile: number) => void,
): void {
  const [width, height] = [device.targetSize.width / across, device.targetSize.height / up];
  for (let tile = 0; tile < across * up; tile++) {
    device.gl.viewport(tile % across * width, Math.floor(tile / across) * height, width, height);
    draw(tile);
  }
}

/** Clears all that the pass writes, and adds up whatever is drawn. */
export function startAdding(context: PassContext): void {
  const { gl } = context.device;
  context.target();
  context.device.clear();
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE);
}
