/** Casts rays through a mesh's tables on the CPU, for what is worked out once for a model. */
import type { ReadonlyVec3 } from "gl-matrix";
import { DEEPEST, LARGEST_LEAF, RECORD_FLOATS } from "./bvh.ts";
import type { MeshTables } from "./mesh_tables.ts";

export interface Hit {
  distance: number;
  triangle: number;
}

const stack = new Int32Array(DEEPEST + 2);
/** The origin, and the inverse of the direction. */
const ray = new Float64Array(6);

/** The nearest triangle within `limit`, in lengths of `direction`, or with `anyWillDo` the first found. */
export function cast(
  { records }: MeshTables,
  origin: ReadonlyVec3,
  direction: ReadonlyVec3,
  limit = Infinity,
  anyWillDo = false,
): Hit | undefined {
  let nearest = -1;
  for (let axis = 0; axis < 3; axis++) {
    ray[axis] = origin[axis];
    ray[3 + axis] = 1 / direction[axis];
  }
  stack[0] = 0;
  for (let height = 1; height > 0;) {
    const node = RECORD_FLOATS * stack[--height];
    for (let child = node; child < node + RECORD_FLOATS; child += RECORD_FLOATS / 2) {
      const link = records[child + 3];
      if (link >= records.length || !entersBox(records, child, limit)) continue;
      if (link >= 0) stack[height++] = link;
      for (let code = -link - 1, left = code % LARGEST_LEAF; link < 0 && left >= 0; left--) {
        const triangle = Math.floor(code / LARGEST_LEAF) + left;
        const distance = meetTriangle(records, RECORD_FLOATS * triangle, origin, direction);
        if (!(distance < limit)) continue;
        if (anyWillDo) return { distance, triangle };
        limit = distance;
        nearest = triangle;
      }
    }
  }
  return nearest < 0 ? undefined : { distance: limit, triangle: nearest };
}

function entersBox(nodes: Float32Array, at: number, limit: number): boolean {
  let entry = 0;
  for (let axis = 0; axis < 3; axis++) {
    const start = ray[axis], inverse = ray[3 + axis];
    const near = (nodes[at + axis + (inverse < 0 ? 4 : 0)] - start) * inverse;
    const far = (nodes[at + axis + (inverse < 0 ? 0 : 4)] - start) * inverse;
    if (near > entry) entry = near;
    if (far < limit) limit = far;
  }
  return entry <= limit * 1.000001;
}

/** Möller and Trumbore 1997, as in path/intersect.glsl. */
function meetTriangle(t: Float32Array, at: number, o: ReadonlyVec3, d: ReadonlyVec3): number {
  const ax = t[at + 4], ay = t[at + 5], az = t[at + 6], bx = t[at + 8], by = t[at + 9], bz = t[at + 10];
  const x = o[0] - t[at], y = o[1] - t[at + 1], z = o[2] - t[at + 2];
  const px = d[1] * bz - d[2] * by, py = d[2] * bx - d[0] * bz, pz = d[0] * by - d[1] * bx;
  const qx = y * az - z * ay, qy = z * ax - x * az, qz = x * ay - y * ax;
  const determinant = ax * px + ay * py + az * pz;
  const u = (x * px + y * py + z * pz) / determinant, v = (d[0] * qx + d[1] * qy + d[2] * qz) / determinant;
  const distance = (bx * qx + by * qy + bz * qz) / determinant;
  return u >= 0 && v >= 0 && u + v <= 1 && distance > 0 ? distance : Infinity;
}
