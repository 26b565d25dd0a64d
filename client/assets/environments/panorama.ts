/** A picture of all directions, shrunk as its rows arrive, so that a large one is never held twice. */
import { LIMITS } from "../../../common/limits.ts";
import { msg } from "../../../common/message.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { InputError } from "../../../common/problem.ts";

/** That of the buffer `environment`. */
const WIDEST = 1024;
/** A 16-bit float ends at 65,504. */
const BRIGHTEST = 60_000;

export class Panorama {
  readonly #sums: Pixels;

  constructor(private readonly width: number, private readonly height: number) {
    const most = LIMITS.panoramaWidth;
    if (width > most || height > most / 2) {
      throw new InputError(msg("environment.tooLarge", { width, height, limit: most, otherLimit: most / 2 }));
    }
    if (!(height >= 1 && Math.abs(width / height - 2) <= 0.2)) {
      throw new InputError(msg("environment.wrongAspect", { width, height }));
    }
    const [across, up] = [Math.min(width, WIDEST), Math.min(height, WIDEST / 2)];
    this.#sums = { width: across, height: up, data: new Float32Array(4 * across * up) };
  }

  /** `y` counts from the bottom. What is negative or no number is black. */
  add(x: number, y: number, red: number, green: number, blue: number): void {
    const { width, height, data } = this.#sums;
    const at = 4 *
      (Math.floor((y + 0.5) * height / this.height) * width + Math.floor((x + 0.5) * width / this.width));
    data[at] += usable(red);
    data[at + 1] += usable(green);
    data[at + 2] += usable(blue);
    data[at + 3]++;
  }

  finish(): Pixels {
    const { data } = this.#sums;
    for (let at = 0; at < data.length; at++) data[at] /= data[at | 3] || 1;
    spillOver(this.#sums);
    return this.#sums;
  }
}

function usable(light: number): number {
  return light === Infinity ? BRIGHTEST : light > 0 ? Math.min(light, 1e12) : 0;
}

/** A sun that is too bright for the GPU passes the excess to its neighbours, and so gives the same light. */
function spillOver({ width, height, data }: Pixels): void {
  for (let round = 0, isOver = true; isOver && round < 64; round++) {
    isOver = false;
    for (let at = 0; at < data.length; at++) {
      if (data[at] <= BRIGHTEST) continue;
      isOver = true;
      const [x, y, fraction] = [
        (at >> 2) % width,
        Math.floor((at >> 2) / width),
        (data[at] - BRIGHTEST / 2) / 4,
      ];
      for (
        const [column, row] of [[x - 1, y], [x + 1, y], [x, Math.max(y - 1, 0)], [
          x,
          Math.min(y + 1, height - 1),
        ]]
      ) {
        data[4 * (row * width + (column + width) % width) + at % 4] += fraction;
        data[at] -= fraction;
      }
    }
  }
  data.forEach((light, at) => data[at] = Math.min(light, BRIGHTEST));
}
