/** The geometry of an OBJ as it is written: polygons whose corners index three separate lists. */

/** A corner's uv or normal, or a position's colour, where the file gives none. */
export const NONE = -1;

export interface Faces {
  positions: Float32Array;
  /** Linear RGB for each position, or NONE. It ends after the last position that has a colour. */
  colors: Float32Array;
  uvs: Float32Array;
  normals: Float32Array;
  /** For each corner, the indices from 0 of its position, uv and normal. */
  corners: Int32Array;
  /** Each face's first corner, and then the number of corners. */
  starts: Int32Array;
  /** For each face: its line in the file, */
  lines: Int32Array;
  /** the index of its material, */
  materials: Int32Array;
  /** and its smoothing group, numbered from 1 without gaps, or 0. */
  groups: Int32Array;
}

/** Is told now and then what share of a job is done. */
export type Tick = (fraction: number) => void;

/** Whether a loop's `count`th turn should tick. */
export function isTimeToTick(count: number): boolean {
  return (count & 0xffff) === 0;
}

/** The faces of each key, in the order of the file. A counting sort, so linear. */
export function facesByKey(keys: Int32Array): Int32Array[] {
  const counts = new Int32Array(keys.reduce((most, key) => Math.max(most, key), 0) + 1);
  for (let face = 0; face < keys.length; face++) counts[keys[face]]++;
  const sorted = new Int32Array(keys.length);
  let end = 0;
  const lists = Array.from(counts, (count) => sorted.subarray(end, end += count));
  for (let face = keys.length - 1; face >= 0; face--) lists[keys[face]][--counts[keys[face]]] = face;
  return lists;
}

/** Writes a face's unit normal, or zeros if it has no area. Summing a fan is right for concave faces too. */
export function faceNormal({ positions, corners, starts }: Faces, face: number, into: Float64Array): void {
  const a = 3 * corners[3 * starts[face]];
  let x = 0, y = 0, z = 0;
  for (let corner = starts[face] + 2; corner < starts[face + 1]; corner++) {
    const b = 3 * corners[3 * corner - 3], c = 3 * corners[3 * corner];
    const ux = positions[b] - positions[a], vx = positions[c] - positions[a];
    const uy = positions[b + 1] - positions[a + 1], vy = positions[c + 1] - positions[a + 1];
    const uz = positions[b + 2] - positions[a + 2], vz = positions[c + 2] - positions[a + 2];
    x += uy * vz - uz * vy;
    y += uz * vx - ux * vz;
    z += ux * vy - uy * vx;
  }
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  into[0] = x / length;
  into[1] = y / length;
  into[2] = z / length;
}

/** A face with a corner at NaN shrinks to a point, and so is dropped like any without area. Returns the first's line. */
export function collapseFacesWithoutPosition(
  { positions, corners, starts, lines }: Faces,
): number | undefined {
  if (!positions.includes(NaN)) return undefined;
  let first: number | undefined;
  for (let face = 0; face < lines.length; face++) {
    const [from, to] = [3 * starts[face], 3 * starts[face + 1]];
    let sum = 0;
    for (let at = from; at < to; at += 3) {
      for (let axis = 0; axis < 3; axis++) sum += positions[3 * corners[at] + axis];
    }
    if (!Number.isNaN(sum)) continue;
    first ??= lines[face];
    for (let at = from; at < to; at += 3) corners[at] = corners[from];
  }
  positions.forEach((value, at) => Number.isNaN(value) && (positions[at] = 0));
  return first;
}
