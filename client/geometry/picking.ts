import { mat4, type ReadonlyMat4, vec3 } from "gl-matrix";
import type { Ray } from "./camera.ts";
import { cornersOf, type Mesh } from "./mesh.ts";
import { cross, difference, sum } from "./vectors.ts";

/** How far along a ray it first meets a mesh that stands at `matrix`. Infinity if it does not. */
export function distanceToMesh({ origin, direction }: Ray, mesh: Mesh, matrix: ReadonlyMat4): number {
  const inverse = mat4.invert(Array(16).fill(0), matrix) ?? mat4.create();
  const [from, to] = [origin, sum(origin, direction)].map((point) =>
    vec3.transformMat4([0, 0, 0], point, inverse)
  );
  const along = difference(to, from);
  let nearest = Infinity;
  // Möller and Trumbore 1997.
  for (let triangle = 0; triangle < mesh.indices.length / 3; triangle++) {
    const [a, b, c] = cornersOf(mesh, triangle);
    const [edge1, edge2, offset] = [difference(b, a), difference(c, a), difference(from, a)];
    const [p, q] = [cross(along, edge2), cross(offset, edge1)];
    const [u, v, t] = [vec3.dot(offset, p), vec3.dot(along, q), vec3.dot(edge2, q)].map((x) =>
      x / vec3.dot(edge1, p)
    );
    if (u >= 0 && v >= 0 && u + v <= 1 && t > 0) nearest = Math.min(nearest, t);
  }
  return nearest;
}
