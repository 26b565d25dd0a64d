import type { ReadonlyVec3 } from "gl-matrix";
import type { Mesh } from "../../client/geometry/mesh.ts";

/** `parts` are pairs of a material's name and a mesh. With `move`, normals are left to be worked out. */
export function objOf(
  parts: [string | number, Mesh][],
  move?: (point: ReadonlyVec3) => Iterable<number>,
): string {
  return parts.flatMap(([material, { positions, normals, uvs, indices }]) => {
    const lines = (
      key: string,
      values: Float32Array | Uint32Array,
      size: number,
      each: (row: number[]) => Iterable<unknown>,
    ) =>
      Array.from(
        { length: values.length / size },
        (_, at) => [key, ...each([...values.subarray(size * at, size * (at + 1))])].join(" "),
      );
    const corner = (index: number) => Array(move ? 2 : 3).fill(index - positions.length / 3).join("/");
    return [
      `usemtl ${material}`,
      ...lines("v", positions, 3, ([x, y, z]) => move?.([x, y, z]) ?? [x, y, z]),
      ...lines("vt", uvs, 2, (uv) => uv),
      ...move ? [] : lines("vn", normals, 3, (normal) => normal),
      ...lines("f", indices, 3, (face) => face.map(corner)),
      "",
    ];
  }).join("\n");
}

export function mtlOf(materials: object): string {
  return Object.entries(materials).map(([name, keys]) => `newmtl ${name}\n${keys}\n`).join("");
}

/** A workspace's files for models, by name, that share their materials. */
export function filesOf(models: Record<string, [string, Mesh][]>, materials: object): Record<string, string> {
  return Object.fromEntries(
    Object.entries(models).flatMap(([name, parts]) => [
      [`models/${name}.obj`, objOf(parts)],
      [`models/${name}.mtl`, mtlOf(materials)],
    ]),
  );
}
