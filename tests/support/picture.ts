import type { Pixels } from "../../common/pixels.ts";

/** Where the default camera of the Cornell box sees a point: from 0 to 1, upward and to the right. */
export function project([x, y, z]: number[]) {
  const halfHeight = (2.732 - z) * Math.tan(Math.PI / 6);
  return [0.5 + 0.5 * x / halfHeight, 0.5 + 0.5 * y / halfHeight];
}

export class Picture implements Pixels {
  width!: number;
  height!: number;
  data!: Float32Array;

  constructor(pixels: Pixels) {
    Object.assign(this, pixels);
  }

  at(x: number, y: number) {
    return [...this.data.subarray(4 * (y * this.width + x), 4 * (y * this.width + x + 1))];
  }

  /** The mean of the 3 x 3 pixels that show a point of the room. */
  near(point: number[]) {
    const [x, y] = project(point).map((share, axis) => Math.floor(share * (axis ? this.height : this.width)));
    return this.mean((column, row) => Math.abs(column - x) <= 1 && Math.abs(row - y) <= 1);
  }

  mean(where = (_x: number, _y: number) => true) {
    const pixels = [...this.places()].filter(([x, y]) => where(x, y)).map(([x, y]) => this.at(x, y));
    return [0, 1, 2, 3].map((channel) =>
      pixels.reduce((sum, pixel) => sum + pixel[channel], 0) / pixels.length
    );
  }

  *places() {
    for (let y = 0; y < this.height; y++) for (let x = 0; x < this.width; x++) yield [x, y];
  }

  map(transform: (value: number, index: number) => number) {
    return new Picture({ ...this, data: this.data.map(transform) });
  }

  /** Box-filters by a whole factor. */
  shrunk(factor: number) {
    const [width, height] = [this.width / factor, this.height / factor];
    const data = new Float32Array(4 * width * height);
    for (const [x, y] of this.places()) {
      const to = 4 * (Math.floor(y / factor) * width + Math.floor(x / factor));
      this.at(x, y).forEach((value, channel) => data[to + channel] += value / factor ** 2);
    }
    return new Picture({ width, height, data });
  }

  /** The root mean square of the difference in red, green and blue. */
  distanceTo(other: Picture, where?: (x: number, y: number) => boolean) {
    const [r, g, b] = this.map((value, index) => (value - other.data[index]) ** 2).mean(where);
    return Math.sqrt((r + g + b) / 3);
  }
}
