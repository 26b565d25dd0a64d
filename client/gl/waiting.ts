/** Ways to wait for the GPU that leave the page responsive. */
import type { GL } from "./context.ts";

/** Polls with a timer, since animation frames stop in a hidden tab. A lost context ends the wait. */
export async function until(gl: GL, isDone: () => boolean): Promise<void> {
  while (!gl.isContextLost() && !isDone()) await new Promise((resolve) => setTimeout(resolve, 1));
}

/** Resolves when all that has been submitted so far has run. */
export async function finished(gl: GL): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  await until(gl, () => gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED);
  gl.deleteSync(fence);
}

/** Reads the bound framebuffer as it is now into `pixels`, as RGBA. */
export async function readPixels(
  gl: GL,
  width: number,
  height: number,
  pixels: Float32Array | Uint8Array,
): Promise<void> {
  const buffer = gl.createBuffer();
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.bufferData(gl.PIXEL_PACK_BUFFER, pixels.byteLength, gl.STREAM_READ);
  gl.readPixels(
    0,
    0,
    width,
    height,
    gl.RGBA,
    pixels instanceof Float32Array ? gl.FLOAT : gl.UNSIGNED_BYTE,
    0,
  );
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  await finished(gl);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  gl.deleteBuffer(buffer);
}
