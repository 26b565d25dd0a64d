import type { Pixels } from "../common/pixels.ts";

/** As docs/truth.md defines it. Pixels where `glow` shows an emitter do not count. */
export function errorOf(picture: Pixels, truth: Pixels, glow: Pixels): number {
  let [wrong, light] = [0, 0];
  for (let pixel = 0; pixel < truth.data.length; pixel += 4) {
    if (glow.data.subarray(pixel, pixel + 3).some((emitted) => emitted > 0)) continue;
    for (let at = pixel; at < pixel + 3; at++) {
      wrong += Math.abs(picture.data[at] - truth.data[at]);
      light += truth.data[at];
    }
  }
  return wrong / light;
}
