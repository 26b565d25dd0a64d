import { faceNormal, type Faces, facesByKey, isTimeToTick, NONE, type Tick } from "./faces.ts";
import { GrowableArray } from "./growable_array.ts";

/** Gives a normal to each corner that has none: its face's, or the mean over its smoothing group. */
export function fillNormals(faces: Faces, tick: Tick): void {
  const { corners, starts, normals: given } = faces;
  const lacksNormal = (corner: number): boolean => {
    const at = 3 * corners[3 * corner + 2];
    return at < 0 || given[at] === 0 && given[at + 1] === 0 && given[at + 2] === 0;
  };
  let firstLacking = 0;
  while (firstLacking < corners.length / 3 && !lacksNormal(firstLacking)) firstLacking++;
  if (firstLacking === corners.length / 3) return;

  const made = new GrowableArray(Float32Array);
  const normal = new Float64Array(3);
  const sums = new NormalSums(faces);
  const add = (x: number, y: number, z: number): number => {
    made.push3(x, y, z);
    return (given.length + made.length) / 3 - 1;
  };
  let done = 0;
  facesByKey(faces.groups).forEach((members, group) => {
    if (group > 0) sums.gather(members);
    for (const face of members) {
      if (isTimeToTick(done++)) tick(done / faces.groups.length);
      let flat = NONE;
      for (let corner = starts[face]; corner < starts[face + 1]; corner++) {
        if (!lacksNormal(corner)) continue;
        const smooth = group > 0 ? sums.indexAt(corners[3 * corner], add) : NONE;
        if (smooth === NONE && flat === NONE) {
          faceNormal(faces, face, normal);
          flat = add(normal[0], normal[1], normal[2]);
        }
        corners[3 * corner + 2] = smooth === NONE ? flat : smooth;
      }
    }
  });
  faces.normals = new Float32Array(given.length + made.length);
  faces.normals.set(given);
  faces.normals.set(made.view(), given.length);
}

/** The normals around each position of one smoothing group, weighted by angle (Thürmer and Wüthrich 1998). */
class NormalSums {
  readonly #sums: Float32Array;
  /** Where each position's finished normal was put. */
  readonly #indices: Int32Array;
  readonly #normal = new Float64Array(3);

  constructor(readonly faces: Faces) {
    this.#sums = new Float32Array(faces.positions.length);
    this.#indices = new Int32Array(faces.positions.length / 3);
  }

  gather(members: Int32Array): void {
    const { corners, starts } = this.faces;
    for (const face of members) {
      for (let corner = starts[face]; corner < starts[face + 1]; corner++) {
        const position = corners[3 * corner];
        this.#sums[3 * position] = this.#sums[3 * position + 1] = this.#sums[3 * position + 2] = 0;
        this.#indices[position] = NONE;
      }
    }
    for (const face of members) {
      faceNormal(this.faces, face, this.#normal);
      const first = starts[face], last = starts[face + 1] - 1;
      for (let corner = first; corner <= last; corner++) {
        const at = 3 * corners[3 * corner];
        const before = 3 * corners[3 * (corner === first ? last : corner - 1)];
        const after = 3 * corners[3 * (corner === last ? first : corner + 1)];
        const angle = angleBetween(this.faces.positions, before, at, after);
        for (let axis = 0; axis < 3; axis++) this.#sums[at + axis] += angle * this.#normal[axis];
      }
    }
  }

  /** NONE where the faces cancel, as the two sides of a leaf do. */
  indexAt(position: number, add: (x: number, y: number, z: number) => number): number {
    if (this.#indices[position] !== NONE) return this.#indices[position];
    const x = this.#sums[3 * position], y = this.#sums[3 * position + 1], z = this.#sums[3 * position + 2];
    const length = Math.sqrt(x * x + y * y + z * z);
    return this.#indices[position] = length > 1e-4 ? add(x / length, y / length, z / length) : NONE;
  }
}

function angleBetween(positions: Float32Array, before: number, at: number, after: number): number {
  let uu = 0, uv = 0, vv = 0;
  for (let axis = 0; axis < 3; axis++) {
    const u = positions[before + axis] - positions[at + axis];
    const v = positions[after + axis] - positions[at + axis];
    uu += u * u;
    uv += u * v;
    vv += v * v;
  }
  return Math.acos(Math.max(-1, Math.min(uv / Math.sqrt(uu * vv), 1))) || 0;
}
