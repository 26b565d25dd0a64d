/** Precomputes how the environment's light reaches each vertex, by casting a ray through each texel of a cube. */
import type { vec3 } from "gl-matrix";
import { LIMITS } from "../../../../common/limits.ts";
import { msg } from "../../../../common/message.ts";
import { InputError } from "../../../../common/problem.ts";
import type { Mesh } from "../../../geometry/mesh.ts";
import { along, mixed, unit } from "../../../geometry/vectors.ts";
import type { Progress } from "../../../jobs/run_job.ts";
import { RECORD_FLOATS } from "../../../tracing/bvh.ts";
import { cast } from "../../../tracing/cast.ts";
import { meshTablesOf } from "../../../tracing/mesh_tables.ts";
import { cubeTexels, harmonicsAt, toHaar } from "./bases.ts";
import { type PaintedPiece, receiversOf } from "./receivers.ts";

export const TRANSFER_KINDS = ["unshadowed", "shadowed", "interreflected", "glossy", "wavelets"] as const;

export interface TransferRequest {
  pieces: readonly PaintedPiece[];
  kind: typeof TRANSFER_KINDS[number];
  bands: number;
  bounces: number;
  /** Of the cube, in texels. */
  side: number;
  spacing: number;
  /** The parameters that a message names, should the result be too large. */
  keys: { spacing: string; terms: string };
}

/** Lists of texels, as the shaders read them. */
export interface Transfer {
  kind: TransferRequest["kind"];
  /** For each vertex. */
  rows: number;
  /** In each row. */
  terms: number;
  values: Float32Array;
  vertices: Float32Array;
  triangles: Float32Array;
}

/** For each vertex whose light reaches this one, the fraction that does. */
type Links = Map<number, number>;

export function bakeTransfer(request: TransferRequest, onProgress: (progress: Progress) => void): Transfer {
  const report = (fraction: number): void => onProgress({ stage: msg("progress.bakingTransfer"), fraction });
  const { kind, bands, side, spacing } = request;
  const mesh = receiversOf(request.pieces, spacing, request.keys.spacing);
  const count = mesh.positions.length / 3;
  const texels = cubeTexels(side);
  const terms = kind === "wavelets" ? texels.length : bands * bands;
  const rows = kind === "glossy" ? 1 + terms : 1;
  if (count * rows * terms * (kind === "interreflected" ? 4 : 1) > LIMITS.transferFloats) {
    throw new InputError(
      msg("bake.tooManyTerms", {
        count,
        rows: rows * terms,
        limit: LIMITS.transferFloats,
        ...request.keys,
      }),
    );
  }

  const tables = meshTablesOf([{ mesh }], "sah");
  const basis = texels.map(({ direction }) => harmonicsAt(direction, bands));
  const values = new Float32Array(4 * Math.ceil(count * rows * terms / 4));
  const vertices = new Float32Array(8 * count);
  const [links, origins]: [Links[], vec3[]] = [[], originsOf(mesh, spacing)];
  for (let vertex = 0; vertex < count; vertex++) {
    if (vertex % 256 === 0) report(vertex / count);
    const n = unit(pointOf(mesh.normals, vertex));
    vertices.set([...pointOf(mesh.positions, vertex), 0, ...n], 8 * vertex);
    const own = values.subarray(vertex * rows * terms, (vertex + 1) * rows * terms);
    links.push(new Map());
    texels.forEach(({ direction, solidAngle }, texel) => {
      const cosine = n[0] * direction[0] + n[1] * direction[1] + n[2] * direction[2];
      if (cosine <= 0 || !origins[vertex]) return;
      const fraction = cosine * solidAngle / Math.PI;
      const hit = kind !== "unshadowed" &&
        cast(tables, origins[vertex], direction, Infinity, kind !== "interreflected");
      if (hit) {
        if (kind === "interreflected") {
          link(links[vertex], mesh, tables.records, hit.triangle, direction, fraction);
        }
      } else if (kind === "wavelets") own[texel] = fraction;
      else {
        const harmonics = basis[texel];
        for (let row = 0; row < rows; row++) {
          // The matrix takes each harmonic of the sky to each harmonic of what is seen of it.
          const weight = row === 0 ? fraction : solidAngle * harmonics[row - 1];
          for (let term = 0; term < terms; term++) own[row * terms + term] += weight * harmonics[term];
        }
      }
    });
    if (kind === "wavelets") toHaar(own, side);
  }

  const triangles = new Float32Array(4 * mesh.indices.length / 3);
  mesh.indices.forEach((vertex, at) => triangles[at + Math.floor(at / 3)] = vertex);
  const all = kind === "interreflected"
    ? bounced(values, terms, links, mesh.colors, request.bounces)
    : values;
  return { kind, rows, terms, values: all, vertices, triangles };
}

function pointOf(list: Float32Array, vertex: number): vec3 {
  return [list[3 * vertex], list[3 * vertex + 1], list[3 * vertex + 2]];
}

/** Rays start a little inside a triangle, or from the foot of a wall they would pass behind it. */
function originsOf({ positions, normals, indices }: Mesh, spacing: number): vec3[] {
  const origins: vec3[] = [];
  indices.forEach((vertex, at) => {
    if (origins[vertex]) return;
    const [a, b] = [1, 2].map((step) => pointOf(positions, indices[at - at % 3 + (at + step) % 3]));
    const inside = mixed(pointOf(positions, vertex), mixed(a, b, 0.5), 0.03);
    origins[vertex] = along(inside, unit(pointOf(normals, vertex)), 0.01 * spacing);
  });
  return origins;
}

/** Triangles are small, so one corner stands for all of it. Its back gives no light. */
function link(
  links: Links,
  { normals }: Mesh,
  records: Float32Array,
  triangle: number,
  way: vec3,
  fraction: number,
): void {
  const source = records[RECORD_FLOATS * triangle + 3];
  const facing = normals[3 * source] * way[0] + normals[3 * source + 1] * way[1] +
    normals[3 * source + 2] * way[2];
  if (facing < 0.2) links.set(source, (links.get(source) ?? 0) + fraction);
}

/** In each round, a vertex takes on the transfer of those that it sees, tinted by their albedo. */
function bounced(
  direct: Float32Array,
  terms: number,
  links: Links[],
  albedos: Float32Array,
  bounces: number,
): Float32Array {
  const first = Float32Array.from({ length: 4 * terms * links.length }, (_, at) => direct[at >> 2]);
  let before = first;
  for (let bounce = 0; bounce < bounces; bounce++) {
    const after = first.slice();
    links.forEach((sources, vertex) => {
      for (const [source, fraction] of sources) {
        for (let channel = 0; channel < 3; channel++) {
          const [weight, to, from] = [
            fraction * albedos[3 * source + channel],
            4 * terms * vertex,
            4 * terms * source,
          ];
          for (let at = channel; at < 4 * terms; at += 4) after[to + at] += weight * before[from + at];
        }
      }
    });
    before = after;
  }
  return before;
}
