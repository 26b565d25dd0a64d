/** The directions that transfer is baked for, and the two bases, as in shaders/harmonics/ and shaders/wavelets/. */
import type { vec3 } from "gl-matrix";

export interface CubeTexel {
  direction: vec3;
  solidAngle: number;
}

/** Row by row, over six faces that lie side by side. */
export function cubeTexels(side: number): CubeTexel[] {
  const cornerAngle = (u: number, v: number): number => Math.atan2(u * v, Math.hypot(u, v, 1));
  return Array.from({ length: 6 * side * side }, (_, index) => {
    const [x, y, half] = [index % (6 * side), Math.floor(index / (6 * side)), 1 / side];
    const [face, u, v] = [Math.floor(x / side), (2 * (x % side) + 1) * half - 1, (2 * y + 1) * half - 1];
    const direction: vec3 = [0, 0, 0];
    [face < 3 ? 1 : -1, u, v].forEach((part, axis) =>
      direction[(face + axis) % 3] = part / Math.hypot(1, u, v)
    );
    const solidAngle = cornerAngle(u + half, v + half) + cornerAngle(u - half, v - half) -
      cornerAngle(u + half, v - half) - cornerAngle(u - half, v + half);
    return { direction, solidAngle };
  });
}

export function harmonicsAt([x, y, z]: vec3, bands: number): Float32Array {
  const values = new Float32Array(bands * bands);
  const longitude = Math.atan2(x, -z);
  for (let m = 0, start = Math.sqrt(0.25 / Math.PI); m < bands; m++) {
    for (let l = m, value = start, before = 0; l < bands; l++) {
      values[l * (l + 1) - m] = Math.SQRT2 * value * Math.sin(m * longitude);
      values[l * (l + 1) + m] = (m > 0 ? Math.SQRT2 : 1) * value * Math.cos(m * longitude);
      const back = Math.sqrt((l * l - m * m) / Math.abs(4 * l * l - 1));
      const scale = Math.sqrt((4 * (l + 1) ** 2 - 1) / ((l + 1) ** 2 - m * m));
      [before, value] = [value, scale * (y * value - back * before)];
    }
    start *= Math.sqrt(1 + 0.5 / (m + 1)) * Math.hypot(x, z);
  }
  return values;
}

/** Replaces a cube's texels with their Haar coefficients: each 2 x 2 becomes a mean and three differences. */
export function toHaar(cube: Float32Array, side: number): void {
  const width = 6 * side;
  for (let half = side / 2; half >= 1; half /= 2) {
    const finer = cube.slice(0, 2 * half * width);
    for (let corner = 0; corner < width; corner += side) {
      for (let block = 0; block < half * half; block++) {
        const to = Math.floor(block / half) * width + block % half;
        const from = corner + 2 * to;
        const a = finer[from], b = finer[from + 1], c = finer[from + width], d = finer[from + width + 1];
        cube[corner + to] = (a + b + c + d) / 2;
        cube[corner + to + half] = (a - b + c - d) / 2;
        cube[corner + to + half * width] = (a + b - c - d) / 2;
        cube[corner + to + half * width + half] = (a - b - c + d) / 2;
      }
    }
  }
}
