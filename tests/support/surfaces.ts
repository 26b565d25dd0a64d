/** A buffer's pixels, each with the point of the scene that it shows. */
import { truthOf, withPass } from "./truth.ts";

const PLACES = `#include "lib/camera.glsl"
uniform sampler2D depth;
in vec2 uv;
out vec4 places; // @format rgba32f
void main() {
  float z = texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r;
  places = vec4(worldPosition(uv, z), z < 1.0);
}`;

/** Drawn once, with no jitter. */
export async function surfacesOf(tab, document, buffer: string) {
  const params = { "taa.enabled": false, "gi.technique": "none", quality: "textbook", ...document.params };
  const values = await tab.draw(withPass({ ...document, params }, PLACES), buffer);
  const [places, normals] = [await tab.read("places"), await tab.read("normal")];
  return [...places.places()].filter((pixel) => places.at(...pixel)[3] > 0).map((pixel) => ({
    pixel,
    position: places.at(...pixel).slice(0, 3),
    normal: normals.at(...pixel).slice(0, 3),
    value: values.at(...pixel),
  }));
}

/** Truth, counted only where there is such a surface. */
export async function truthWhere(tab, document, samples: number, bounces = 64, isCounted = (_) => true) {
  const shown = new Set(
    (await surfacesOf(tab, document, "lit")).filter(isCounted).map(({ pixel }) => String(pixel)),
  );
  return {
    ...await truthOf(tab, document, samples, bounces),
    counts: (...pixel) => shown.has(String(pixel)),
  };
}

export const isFloor = ({ position, normal }) => Math.abs(position[1]) < 1e-3 && normal[1] > 0.99;

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const meanOf = (surfaces, channel = 0) => mean(surfaces.map(({ value }) => value[channel]));

export function boxOf({ positions }) {
  const along = (axis) => positions.filter((_, at) => at % 3 === axis);
  return [Math.min, Math.max].map((end) => [0, 1, 2].map((axis) => end(...along(axis))));
}

/** The share of the way from `from` to `to` at which a box is entered, or Infinity. */
export function entryInto([low, high], from, to) {
  const crossings = [0, 1, 2].map((axis) =>
    [low, high].map((side) => (side[axis] - from[axis]) / (to[axis] - from[axis])).sort((a, b) => a - b)
  );
  const [enters, leaves] = [Math.max(...crossings.map(([t]) => t)), Math.min(...crossings.map(([, t]) => t))];
  return enters <= leaves && leaves > 0 && enters < 1 ? Math.max(enters, 0) : Infinity;
}
