import type { Mesh } from "../../geometry/mesh.ts";
import { boundsOf, longestSide } from "./bounds.ts";
import { facesByKey } from "./faces.ts";

const BITS = 5;
const CELLS = 1 << BITS;
/** Each cell's number, with two zeros put between its bits. */
const SPREAD = Int32Array.from({ length: CELLS }, (_, cell) => parseInt(cell.toString(2), 8));

/** A mesh's triangles along a Morton curve, so that any run of them is a patch, however the file was ordered. */
export function inSpatialOrder(mesh: Mesh): Uint32Array {
  const { positions, indices } = mesh;
  const bounds = boundsOf([mesh]);
  const scale = (CELLS - 0.5) / longestSide(bounds);
  const keys = new Int32Array(indices.length / 3);
  for (let triangle = 0; triangle < keys.length; triangle++) {
    const first = 3 * indices[3 * triangle];
    for (let axis = 0; axis < 3; axis++) {
      keys[triangle] |= SPREAD[Math.floor((positions[first + axis] - bounds.min[axis]) * scale)] << axis;
    }
  }
  const ordered = new Uint32Array(indices.length);
  let length = 0;
  for (const cell of facesByKey(keys)) {
    for (const triangle of cell) {
      for (let corner = 0; corner < 3; corner++) ordered[length++] = indices[3 * triangle + corner];
    }
  }
  return ordered;
}
