import type { Bounds } from "../../geometry/camera.ts";
import type { Mesh } from "../../geometry/mesh.ts";

export function boundsOf(meshes: Mesh[]): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const { positions } of meshes) {
    for (let at = 0; at < positions.length; at += 3) {
      for (let axis = 0; axis < 3; axis++) {
        if (positions[at + axis] < min[axis]) min[axis] = positions[at + axis];
        if (positions[at + axis] > max[axis]) max[axis] = positions[at + axis];
      }
    }
  }
  return { min, max };
}

export function longestSide({ min, max }: Bounds): number {
  return Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
}
