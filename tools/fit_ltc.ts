/**
 * `deno task ltc` fits a linearly transformed cosine to GGX's lobe for each angle and roughness (Heitz et al.
 * 2016), and writes the table that shaders/pipeline/lighting/ltc.glsl reads.
 */
import { mat3, type ReadonlyVec3, vec3 } from "gl-matrix";
import { join } from "node:path";
import { along, scaled, sum, unit } from "../client/geometry/vectors.ts";
import { CHECKOUT } from "../server/checkout.ts";
import { minimise } from "./simplex.ts";

const SIDE = 32;
const SAMPLES = 610;
const POINTS = Array.from({ length: SAMPLES }, (_, at) => [(at + 0.5) / SAMPLES, 2.399963 * at]);

const onSphere = (z: number, angle: number): vec3 => {
  const radius = Math.sqrt(Math.max(1 - z * z, 0));
  return [radius * Math.cos(angle), radius * Math.sin(angle), z];
};
const COSINE_DIRECTIONS = POINTS.map(([share, angle]) => onSphere(Math.sqrt(share), angle));

/** BRDF times cosine for white facets, and the density with which `sample` gives each direction. */
class Lobe {
  constructor(private readonly v: ReadonlyVec3, private readonly alpha: number) {}

  sample([share, angle]: number[]): vec3 {
    const { v, alpha } = this;
    const stretched = unit([alpha * v[0], 0, v[2]]);
    const [x, y, z] = sum(stretched, onSphere(1 - share * (1 + stretched[2]), angle));
    const h = unit([alpha * x, alpha * y, z]);
    return along(scaled(v, -1), h, 2 * vec3.dot(v, h));
  }

  at(l: ReadonlyVec3): { value: number; density: number } {
    const { v, alpha } = this;
    const [x, y, z] = unit(sum(v, l));
    const facets = z > 0 ? 1 / (Math.PI * (alpha * ((x * x + y * y) / alpha ** 2 + z * z)) ** 2) : 0;
    const [outward, inward] = [v, l].map(([x, y, z]) => Math.sqrt(alpha ** 2 * (x * x + y * y) + z * z));
    const value = l[2] > 0 ? 0.5 * facets * l[2] / (l[2] * outward + v[2] * inward) : 0;
    return { value, density: 0.5 * facets / (v[2] + outward) };
  }
}

/** Two widths as logarithms, a skew, and a turn from the lobe's mean direction. */
function matrixOf([wide, deep, skew, turn]: number[], meanAngle: number): mat3 {
  const [cosine, sine, x] = [Math.cos(meanAngle + turn), Math.sin(meanAngle + turn), Math.exp(wide)];
  return [x * cosine + skew * sine, 0, skew * cosine - x * sine, 0, Math.exp(deep), 0, sine, 0, cosine];
}

function fit(lobe: Lobe, start: number[]): { shape: number[]; entries: number[] } {
  const own = POINTS.map((point) => lobe.sample(point)).map((l) => ({ l, ...lobe.at(l) }));
  const albedo = own.reduce((total, { value, density }) => total + value / density, 0) / SAMPLES;
  const [x, , z] = own.reduce<vec3>((mean, { l, value, density }) => along(mean, l, value / density), [
    0,
    0,
    0,
  ]);
  const meanAngle = Math.atan2(x, z);

  // The integral of the difference, from samples of both lobes. A power above 1 would neglect the tail.
  const cost = (shape: number[]): number => {
    const matrix = matrixOf(shape, meanAngle);
    const [inverse, stretch] = [mat3.invert(mat3.create(), matrix)!, mat3.determinant(matrix)];
    const fitted = COSINE_DIRECTIONS.map((direction) =>
      unit(vec3.transformMat3([0, 0, 0], direction, matrix))
    );
    return [...own, ...fitted.map((l) => ({ l, ...lobe.at(l) }))].reduce((total, { l, value, density }) => {
      const original = vec3.transformMat3([0, 0, 0], l, inverse);
      const cosine = Math.max(original[2], 0) / (Math.PI * stretch * vec3.squaredLength(original) ** 2);
      return total + Math.abs(value / albedo - cosine) / (density + cosine + 1e-12);
    }, 0);
  };
  const shape = minimise(cost, start, Math.min(0.1, Math.exp(start[0])), 120);
  const inverse = mat3.invert(mat3.create(), matrixOf(shape, meanAngle))!;
  return { shape, entries: [0, 2, 6, 8].map((at) => inverse[at] / inverse[4]) };
}

const rows = Array.from({ length: SIDE }, (_, row) => {
  const alpha = Math.max((row / (SIDE - 1)) ** 2, 2e-3);
  // Each fit starts from its neighbour's, which keeps the table smooth.
  let shape = [Math.log(Math.min(2 * alpha, 1)), Math.log(Math.min(2 * alpha, 1)), 0, 0];
  return Array.from({ length: SIDE }, (_, column) => {
    const cosine = Math.max(1 - (column / (SIDE - 1)) ** 2, 0.02);
    const fitted = fit(new Lobe(onSphere(cosine, 0), alpha), shape);
    shape = fitted.shape;
    return fitted.entries.map((entry) => Number(entry.toPrecision(4)));
  }).flat().join(" ");
});
await Deno.writeTextFile(
  join(CHECKOUT, "client", "render", "stages", "ltc_table.json"),
  `${JSON.stringify(rows, null, 2)}\n`,
);
