import type { Pixels } from "../../../common/pixels.ts";

/** Pixels are averaged in blocks first, so that another pattern of samples is no difference. */
const BLOCK = 4;

export interface Difference {
  /** In blocks. */
  width: number;
  height: number;
  blocks: Float32Array;
  sum: number;
}

/** A value that is no number makes its block, and the sum, infinite. */
export function differenceOf(a: Pixels, b: Pixels): Difference {
  const [width, height] = [Math.ceil(a.width / BLOCK), Math.ceil(a.height / BLOCK)];
  const signed = new Float32Array(3 * width * height);
  for (let y = 0; y < a.height; y++) {
    for (let x = 0; x < a.width; x++) {
      const [from, to] = [4 * (y * a.width + x), 3 * (Math.floor(y / BLOCK) * width + Math.floor(x / BLOCK))];
      for (const channel of [0, 1, 2]) {
        signed[to + channel] += a.data[from + channel] - b.data[from + channel];
      }
    }
  }
  const blocks = Float32Array.from({ length: width * height }, (_, at) => {
    const size = signed.subarray(3 * at, 3 * at + 3).reduce((sum, value) => sum + Math.abs(value), 0);
    return Number.isNaN(size) ? Infinity : size / (3 * BLOCK * BLOCK);
  });
  return { width, height, blocks, sum: blocks.reduce((sum, size) => sum + size, 0) };
}
