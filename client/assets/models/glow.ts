/** Sums over glowing triangles, from which the one simple light that is most like them follows. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { along, cross, difference, scaled, sum, unit } from "../../geometry/vectors.ts";
import type { Light } from "../../scene/light.ts";

/** A dome has 0.5, and a plane 1. */
const FLAT = 0.6;

export interface GlowingTriangle {
  corners: readonly ReadonlyVec3[];
  radiance: ReadonlyVec3;
}

/** Each sum but `area` and `flux` is weighted by area times brightness. */
export class Glow {
  weight = 0;
  #area = 0;
  /** Radiance times area. */
  readonly #flux: vec3 = [0, 0, 0];
  readonly #positions: vec3 = [0, 0, 0];
  readonly #normals: vec3 = [0, 0, 0];
  #heights = 0;
  /** Each vector times its own transpose. */
  readonly #positionSquares = new Float64Array(9);
  readonly #normalSquares = new Float64Array(9);
  /** The shortest edge of the largest triangle. A square's spread says nothing of how it is turned. */
  #edge = { weight: 0, direction: [1, 0, 0] as ReadonlyVec3 };

  get centre(): vec3 {
    return scaled(this.#positions, 1 / this.weight);
  }

  /** The mean normal, which is short where the triangles face all ways. */
  get facing(): vec3 {
    return scaled(this.#normals, 1 / this.weight);
  }

  /** It curves round what it lights, as a sky dome does. */
  get isHollow(): boolean {
    const bulge = this.#heights / this.weight - vec3.dot(this.centre, this.facing);
    return vec3.length(this.facing) < FLAT && bulge < -0.1 * Math.sqrt(this.#area / (4 * Math.PI));
  }

  /** If it is a panel that shines both ways, one of those ways. */
  get panelAxis(): vec3 | undefined {
    const squares = this.#normalSquares;
    const longest = [0, 1, 2].reduce((a, b) => squares[4 * a] >= squares[4 * b] ? a : b);
    let axis: vec3 = [0, 0, 0];
    axis[longest] = 1;
    for (let round = 0; round < 12; round++) axis = unit(scaled(times(squares, axis), 1 / this.weight));
    const isThin = vec3.dot(axis, times(squares, axis)) > 0.7 * this.weight;
    return isThin && vec3.length(this.facing) < FLAT ? axis : undefined;
  }

  add({ corners: [a, b, c], radiance }: GlowingTriangle): this {
    const vector = cross(difference(b, a), difference(c, a));
    const area = vec3.length(vector) / 2;
    const weight = area * (radiance[0] + radiance[1] + radiance[2]);
    if (!(weight > 0)) return this;
    const [normal, total] = [scaled(vector, 0.5 / area), sum(sum(a, b), c)];
    this.weight += weight;
    this.#area += area;
    this.#heights += weight * vec3.dot(normal, a);
    vec3.scaleAndAdd(this.#flux, this.#flux, radiance, area);
    vec3.scaleAndAdd(this.#positions, this.#positions, total, weight / 3);
    vec3.scaleAndAdd(this.#normals, this.#normals, normal, weight);
    for (const point of [a, b, c, total]) addSquare(this.#positionSquares, point, weight / 12);
    addSquare(this.#normalSquares, normal, weight);
    if (weight > this.#edge.weight) {
      const edges = [difference(b, a), difference(c, b), difference(a, c)];
      this.#edge = { weight, direction: edges.sort((p, q) => vec3.length(p) - vec3.length(q))[0] };
    }
    return this;
  }

  join(other: Glow): void {
    this.weight += other.weight;
    this.#area += other.#area;
    this.#heights += other.#heights;
    vec3.add(this.#flux, this.#flux, other.#flux);
    vec3.add(this.#positions, this.#positions, other.#positions);
    vec3.add(this.#normals, this.#normals, other.#normals);
    other.#positionSquares.forEach((value, at) => this.#positionSquares[at] += value);
    other.#normalSquares.forEach((value, at) => this.#normalSquares[at] += value);
    if (other.#edge.weight > this.#edge.weight) this.#edge = other.#edge;
  }

  /** A rectangle of the same spread, or a bulb of the same area. Either gives off the same power. */
  light(): Light {
    const position = this.centre;
    if (vec3.length(this.facing) < FLAT) {
      const radius = Math.sqrt(this.#area / (4 * Math.PI));
      const radiance = scaled(this.#flux, 1 / this.#area);
      return { shape: "sphere", position, right: [radius, 0, 0], up: [0, 0, radius], radiance };
    }
    const spread = (p: ReadonlyVec3, q: ReadonlyVec3): number =>
      vec3.dot(p, times(this.#positionSquares, q)) / this.weight -
      vec3.dot(p, position) * vec3.dot(q, position);
    const normal = unit(this.facing);
    const v = unit(cross(normal, unit(this.#edge.direction)), unit(cross(normal, [0.6, 0.48, 0.64])));
    const u = cross(v, normal);
    // Turn the two axes to where the spread is greatest and least.
    const [uu, uv, vv] = [spread(u, u), spread(u, v), spread(v, v)];
    const turn = Math.abs(uv) < 0.02 * (uu + vv) ? 0 : Math.atan2(2 * uv, uu - vv) / 2;
    const first = along(scaled(u, Math.cos(turn)), v, Math.sin(turn));
    // An even spread that reaches h each way has a variance of h² / 3.
    const [right, up] = [first, cross(normal, first)].map((axis) =>
      scaled(axis, Math.sqrt(Math.max(3 * spread(axis, axis), 1e-6 * this.#area)))
    );
    const radiance = scaled(this.#flux, 1 / (4 * vec3.length(right) * vec3.length(up)));
    return { shape: "rectangle", position, right, up, radiance };
  }
}

function addSquare(squares: Float64Array, vector: ReadonlyVec3, weight: number): void {
  for (let at = 0; at < 9; at++) squares[at] += weight * vector[at % 3] * vector[at / 3 | 0];
}

function times(m: Float64Array, [x, y, z]: ReadonlyVec3): vec3 {
  return [m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z];
}
