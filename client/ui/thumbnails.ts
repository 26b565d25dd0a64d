import type { Instrument } from "../app/projector.ts";
import { viewOf } from "../app/renderer.ts";

export const THUMBNAIL_SIDE = 80;

/** Thumbnails are redrawn no oftener than this, and in at most one frame of so many. */
const REFRESH = { milliseconds: 250, frames: 4 };

/** Keeps a small picture of a buffer in each of `canvases`, which are keyed by the buffer's name. */
export function thumbnailer(canvases: ReadonlyMap<string, HTMLCanvasElement>): Instrument {
  let last = -Infinity;
  let frames = Infinity;
  return ({ inspector, graph, clipPlanes }, isLast) => {
    const isDue = ++frames >= REFRESH.frames && performance.now() - last > REFRESH.milliseconds;
    if ((!isLast && !isDue) || canvases.size === 0) return undefined;
    [last, frames] = [performance.now(), 0];
    const gathering = inspector.thumbnails(Math.min(canvases.size, graph.steps.length), THUMBNAIL_SIDE);
    const drawn: HTMLCanvasElement[] = [];
    return {
      observe(write, texture): void {
        const canvas = canvases.get(write.name);
        if (!canvas) return;
        drawn.push(canvas);
        gathering.add({ texture, clipPlanes, look: { view: viewOf(write) } });
      },
      async end(): Promise<void> {
        (await gathering.fetch()).forEach((bytes, index) => {
          drawn[index].getContext("2d")!.putImageData(
            new ImageData(new Uint8ClampedArray(bytes), THUMBNAIL_SIDE),
            0,
            0,
          );
        });
      },
    };
  };
}
