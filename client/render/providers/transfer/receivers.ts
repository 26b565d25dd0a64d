/** Light is known only at vertices, so large triangles are cut up first. */
import type { ReadonlyVec3 } from "gl-matrix";
import { LIMITS } from "../../../../common/limits.ts";
import { msg } from "../../../../common/message.ts";
import { InputError } from "../../../../common/problem.ts";
import type { Mesh } from "../../../geometry/mesh.ts";
import { type Piece, place, VERTEX_FLOATS } from "../../../tracing/mesh_tables.ts";

export interface PaintedPiece extends Piece {
  albedo: ReadonlyVec3;
}

/**
 * One mesh in the world, with albedos as its colours, and no edge longer than `spacing`. Whether an edge is
 * halved depends on it alone, so neighbours agree and no cracks open.
 */
export function receiversOf(
  pieces: readonly PaintedPiece[],
  spacing: number,
  spacingKey: string,
): Mesh & { colors: Float32Array } {
  const [positions, normals, colors, indices]: number[][] = [[], [], [], []];
  const middles = new Map<number, number>();
  const refuseIfMany = (count: number): void => {
    if (count <= LIMITS.transferVertices) return;
    throw new InputError(
      msg("bake.tooManyVertices", { limit: LIMITS.transferVertices, spacing: spacingKey }),
    );
  };
  const lengthOf = (a: number, b: number): number =>
    Math.hypot(...[0, 1, 2].map((axis) => positions[3 * a + axis] - positions[3 * b + axis]));

  function middleOf(a: number, b: number): number {
    const key = Math.min(a, b) * LIMITS.transferVertices + Math.max(a, b);
    if (middles.has(key)) return middles.get(key)!;
    refuseIfMany(positions.length / 3 + 1);
    for (const list of [positions, normals, colors]) {
      for (let axis = 0; axis < 3; axis++) list.push((list[3 * a + axis] + list[3 * b + axis]) / 2);
    }
    middles.set(key, positions.length / 3 - 1);
    return positions.length / 3 - 1;
  }

  function cut(corners: number[]): void {
    const lengths = corners.map((corner, at) => lengthOf(corner, corners[(at + 1) % 3]));
    const longest = lengths.indexOf(Math.max(...lengths));
    if (!(lengths[longest] > spacing)) return void indices.push(...corners);
    const [a, b, c] = [0, 1, 2].map((step) => corners[(longest + step) % 3]);
    const middle = middleOf(a, b);
    cut([a, middle, c]);
    cut([middle, b, c]);
  }

  for (const piece of pieces) {
    const [first, count] = [positions.length / 3, piece.mesh.positions.length / 3];
    refuseIfMany(first + count);
    const [placed, rest] = [new Float32Array(3 * count), new Float32Array(VERTEX_FLOATS * count)];
    place(piece, placed, rest);
    placed.forEach((coordinate, at) => {
      const own = VERTEX_FLOATS * Math.floor(at / 3) + at % 3;
      positions.push(coordinate);
      normals.push(rest[own]);
      colors.push(rest[own + 4] * piece.albedo[at % 3]);
    });
    for (let at = 0; at < piece.mesh.indices.length; at += 3) {
      cut([...piece.mesh.indices.subarray(at, at + 3)].map((vertex) => first + vertex));
    }
  }
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    colors: new Float32Array(colors),
    uvs: new Float32Array(2 * positions.length / 3),
    indices: new Uint32Array(indices),
  };
}
