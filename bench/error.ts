import type { Pixels } from "../common/pixels.ts";

type Choice = (x: number, y: number) => boolean;

export function showsNoEmitter({ width, data }: Pixels): Choice {
  return (x, y) => [0, 1, 2].every((channel) => data[4 * (y * width + x) + channel] === 0);
}

/** As docs/truth.md defines it, over the pixels that count. */
export function errorWhere(picture: Pixels, truth: Pixels, counts: Choice): number {
  let [wrong, light] = [0, 0];
  for (let pixel = 0; pixel < truth.width * truth.height; pixel++) {
    if (!counts(pixel % truth.width, Math.floor(pixel / truth.width))) continue;
    for (let at = 4 * pixel; at < 4 * pixel + 3; at++) {
      wrong += Math.abs(picture.data[at] - truth.data[at]);
      light += truth.data[at];
    }
  }
  return wrong / light;
}
