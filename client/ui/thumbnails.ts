import type { Watcher } from "../app/player.ts";
import type { Renderer } from "../app/renderer.ts";

export const THUMBNAIL_SIDE = 96;

/** Thumbnails are redrawn no oftener than this, and in at most one frame of so many. */
const REFRESH = { milliseconds: 200, frames: 3 };

/** Keeps a small picture of a buffer in each of `canvases`, which are keyed by the buffer's name. */
export function thumbnailWatcher(
  renderer: Renderer,
  canvases: ReadonlyMap<string, HTMLCanvasElement>,
): Watcher {
  let last = -Infinity;
  let frames = Infinity;
  return (isLast) => {
    const isDue = ++frames >= REFRESH.frames && performance.now() - last > REFRESH.milliseconds;
    if (!isLast && !isDue) return undefined;
    [last, frames] = [performance.now(), 0];
    return async (write, texture) => {
      const canvas = canvases.get(write.name);
      if (!canvas) return;
      const view = write.replaces === "screen" ? "display" : write.view;
      const bytes = await renderer.inspector.thumbnail(texture, view, canvas, renderer.uniforms);
      canvas.getContext("2d")!.putImageData(new ImageData(new Uint8ClampedArray(bytes), canvas.width), 0, 0);
    };
  };
}
