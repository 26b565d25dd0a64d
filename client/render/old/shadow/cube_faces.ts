/** Which objects a face of a light's cube can see: see shadow/views.glsl. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { memoize } from "../../../../common/memoize.ts";
import type { Mesh } from "../../../geometry/mesh.ts";
import type { SceneObject } from "../../../scene/scene_desc.ts";
import { difference, mixed } from "../../../geometry/vectors.ts";
import { OVERLAP } from "../lights.ts";

const enclosing = memoize(sphereRound);

/** It may say yes for an object that is just out of sight. */
export function isInFace(
  { model: { mesh }, matrix }: SceneObject,
  light: ReadonlyVec3,
  face: number,
): boolean {
  const { centre, radius } = enclosing(mesh);
  const offset = difference(vec3.transformMat4([0, 0, 0], centre, matrix), light);
  const ahead = (face < 3 ? 1 : -1) * offset[face % 3];
  const aside = Math.max(Math.abs(offset[(face + 1) % 3]), Math.abs(offset[(face + 2) % 3]));
  return aside - OVERLAP * ahead <
    Math.hypot(1, OVERLAP) * radius * Math.hypot(matrix[0], matrix[1], matrix[2]);
}

function sphereRound({ positions }: Mesh): { centre: ReadonlyVec3; radius: number } {
  const [min, max] = [Math.min, Math.max].map((end) =>
    [0, 1, 2].map((axis) =>
      positions.reduce((found, c, at) => at % 3 === axis ? end(found, c) : found, positions[axis])
    )
  );
  return { centre: mixed(min, max, 0.5), radius: vec3.distance(min, max) / 2 };
}
