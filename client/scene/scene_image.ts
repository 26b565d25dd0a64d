import { memoize } from "../../common/memoize.ts";
import type { SceneImage } from "./scene_desc.ts";

const readingsOf = memoize((pixels: ImageBitmap) => ({
  color: { pixels, isColor: true },
  data: { pixels, isColor: false },
}));

/** Always the same object for the same arguments, so that the image goes to the GPU once. */
export function sceneImageOf(pixels: ImageBitmap, isColor: boolean): SceneImage {
  return readingsOf(pixels)[isColor ? "color" : "data"];
}
