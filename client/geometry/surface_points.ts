import { mat3, type ReadonlyMat4, type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Mesh } from "./mesh.ts";
import { cross, difference, unit } from "./vectors.ts";

/** Points spread over a surface, each standing for a patch of it. The areas add up to the mesh's. */
export interface SurfacePoints {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  colors?: Float32Array;
  areas: Float32Array;
}

/** Covers every triangle with a grid of points at most `spacing` apart. */
export function sampleSurface(mesh: Mesh, spacing: number): SurfacePoints {
  const [positions, normals, uvs, areas]: number[][] = [[], [], [], []];
  const position = (vertex: number): ReadonlyVec3 => mesh.positions.subarray(3 * vertex, 3 * vertex + 3);
  const length = (from: number, to: number): number => vec3.distance(position(from), position(to));
  // The margin keeps an edge of exactly n spacings from being cut n + 1 times by a rounding error.
  const cuts = (from: number, to: number): number =>
    Math.max(1, Math.ceil(length(from, to) / spacing - 1e-3));

  for (let first = 0; first < mesh.indices.length; first += 3) {
    // Running the grid along the two shorter edges gives half of a rectangle an even, square grid.
    const [p, q, r] = mesh.indices.subarray(first, first + 3);
    const [a, b, c] = [[p, q, r], [q, r, p], [r, p, q]].sort((x, y) =>
      length(y[1], y[2]) - length(x[1], x[2])
    )[0];
    const area =
      vec3.length(cross(difference(position(b), position(a)), difference(position(c), position(a)))) / 2;
    if (!(area > 1e-9 * spacing ** 2)) continue;

    const cells = gridCells(cuts(a, b), cuts(a, c));
    const totalWeight = cells.reduce((total, cell) => total + cell.weight, 0);
    for (const { s, t, weight } of cells) {
      const interpolate = (from: Float32Array, size: number, into: number[]): void => {
        for (let i = 0; i < size; i++) {
          into.push((1 - s - t) * from[size * a + i] + s * from[size * b + i] + t * from[size * c + i]);
        }
      };
      interpolate(mesh.positions, 3, positions);
      interpolate(mesh.normals, 3, normals);
      interpolate(mesh.uvs, 2, uvs);
      areas.push(area * weight / totalWeight);
    }
  }
  return {
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    areas: new Float32Array(areas),
  };
}

/** The cells of a grid on the unit square that lie under its diagonal. One that it halves counts half. */
function gridCells(columns: number, rows: number): { s: number; t: number; weight: number }[] {
  const cells = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [s, t] = [(column + 0.5) / columns, (row + 0.5) / rows];
      if (s + t < 1 - 1e-9) cells.push({ s, t, weight: 1 });
      else if (s + t < 1 + 1e-9) cells.push({ s: s - 1 / (6 * columns), t: t - 1 / (6 * rows), weight: 0.5 });
    }
  }
  return cells;
}

/** Cubic cells in the world. */
export interface Grid {
  corner: ReadonlyVec3;
  cellSize: number;
}

/** For an object that stays where `matrix` puts it: joins the points that share a cell and face alike. */
export function mergeInCells(
  points: SurfacePoints,
  matrix: ReadonlyMat4,
  { corner, cellSize }: Grid,
): SurfacePoints {
  const rotation = mat3.fromMat4(mat3.create(), matrix);
  const groups = new Map<string, number>();
  const groupOf = Array.from(points.areas, (_, index) => {
    const position = vec3.transformMat4(
      [0, 0, 0],
      points.positions.subarray(3 * index, 3 * index + 3),
      matrix,
    );
    const normal = unit(
      vec3.transformMat3([0, 0, 0], points.normals.subarray(3 * index, 3 * index + 3), rotation),
    );
    // The same nudge as in vct/voxelise.vert.
    const cell = [0, 1, 2].map((axis) =>
      Math.floor((position[axis] - corner[axis]) / cellSize - 0.01 * normal[axis])
    );
    const key = `${cell} ${[...normal].map((component) => Math.round(2 * component))}`;
    if (!groups.has(key)) groups.set(key, groups.size);
    return groups.get(key)!;
  });

  const areas = new Float32Array(groups.size);
  groupOf.forEach((group, index) => areas[group] += points.areas[index]);
  const mean = (values: Float32Array, size: number): Float32Array => {
    const sums = new Float64Array(size * groups.size);
    groupOf.forEach((group, index) => {
      for (let i = 0; i < size; i++) {
        sums[size * group + i] += values[size * index + i] * points.areas[index] / areas[group];
      }
    });
    return new Float32Array(sums);
  };
  return {
    positions: mean(points.positions, 3),
    normals: mean(points.normals, 3),
    uvs: mean(points.uvs, 2),
    areas,
  };
}
