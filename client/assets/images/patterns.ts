/** The built-in images. Each is worked out when it is first asked for, and tiles. */
import { Random } from "../../../common/random.ts";
import { unit } from "../../geometry/vectors.ts";
import type { Pixels } from "../models/bitmaps.ts";
import { blueNoise } from "./blue_noise.ts";
import type { BuiltInImage } from "./names.ts";

const SIDE = 512;
const NOISE_SIDE = 64;
const BRICKS = { across: 4, up: 8, joint: 0.008, bevel: 0.008, depth: 0.006 };

export const PATTERNS: Record<BuiltInImage, () => Pixels> = {
  // Red grows with u and green with v.
  "uv-grid": () =>
    painted(SIDE, (u, v) => {
      const isLine = [u, v].some((t) => Math.abs(8 * t - Math.round(8 * t)) < 0.025);
      return isLine ? [1, 1, 1] : [Math.floor(8 * u) / 7, Math.floor(8 * v) / 7, 0.25 + 0.25 * parity(u, v)];
    }),
  checker: () => painted(SIDE, (u, v) => Array(3).fill(parity(u, v))),
  "blue-noise": () => {
    const channels = [1, 2, 3].map((seed) => blueNoise(NOISE_SIDE, new Random(seed)));
    return painted(NOISE_SIDE, (_u, _v, at) => channels.map((ranks) => (ranks[at] >> 4) / 255));
  },
  bricks: () => {
    const grain = new Random(1);
    return painted(SIDE, (u, v) => {
      const { index, inset } = brickAt(u, v);
      const shade = grain.between(0.95, 1.05) * (inset > 0 ? new Random(index).between(0.8, 1.15) : 1);
      return (inset > 0 ? [0.62, 0.3, 0.22] : [0.72, 0.7, 0.66]).map((channel) => shade * channel);
    });
  },
  "bricks-normal": () =>
    painted(SIDE, (u, v) => {
      const step = 1 / SIDE;
      const slopes = [
        heightAt(u - step, v) - heightAt(u + step, v),
        heightAt(u, v - step) - heightAt(u, v + step),
      ];
      return [...unit([slopes[0], slopes[1], 2 * step])].map((part) => 0.5 + 0.5 * part);
    }),
};

function painted(side: number, colorAt: (u: number, v: number, at: number) => number[]): Pixels {
  const data = new Uint8ClampedArray(4 * side * side).fill(255);
  for (let at = 0; at < side * side; at++) {
    const color = colorAt((at % side + 0.5) / side, (Math.floor(at / side) + 0.5) / side, at);
    for (let channel = 0; channel < 3; channel++) data[4 * at + channel] = 255 * color[channel];
  }
  return { width: side, height: side, data };
}

function parity(u: number, v: number): number {
  return (Math.floor(8 * u) + Math.floor(8 * v)) % 2;
}

/** `inset` is how far inside that brick the place lies. In a joint it is negative. */
function brickAt(u: number, v: number): { index: number; inset: number } {
  const y = (v + 1) % 1 * BRICKS.up;
  const x = ((u + 1) * BRICKS.across + Math.floor(y) % 2 / 2) % BRICKS.across;
  const toEdge = (t: number): number => Math.abs(t - Math.round(t));
  return {
    index: Math.floor(x) + BRICKS.across * Math.floor(y),
    inset: Math.min(toEdge(x) / BRICKS.across, toEdge(y) / BRICKS.up) - BRICKS.joint,
  };
}

function heightAt(u: number, v: number): number {
  const t = Math.min(Math.max(brickAt(u, v).inset / BRICKS.bevel, 0), 1);
  return BRICKS.depth * t * t * (3 - 2 * t);
}
