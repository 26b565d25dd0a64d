import type { ReadonlyVec3 } from "gl-matrix";
import { joined, type Mesh, meshOf, type Vertex } from "./mesh.ts";
import { along, cross, difference, mixed, scaled, sum, unit } from "./vectors.ts";

/** A rectangle that reaches `right` and `up` each way from `centre`, and faces along right × up. */
export function quad(centre: ReadonlyVec3, right: ReadonlyVec3, up: ReadonlyVec3): Mesh {
  const normal = unit(cross(right, up));
  const corners = [[0, 0], [1, 0], [1, 1], [0, 1]] as const;
  const vertices = corners.map((uv): Vertex => {
    return { position: along(along(centre, right, 2 * uv[0] - 1), up, 2 * uv[1] - 1), normal, uv };
  });
  return meshOf(vertices, [0, 1, 2, 0, 2, 3]);
}

/** A box that reaches this far along each axis from `centre`. */
export function box(centre: ReadonlyVec3, [x, y, z]: ReadonlyVec3): Mesh {
  const reaches: ReadonlyVec3[] = [[x, 0, 0], [0, y, 0], [0, 0, z]];
  const faces = [0, 1, 2].flatMap((axis) =>
    [1, -1].map((way) =>
      quad(along(centre, reaches[axis], way), scaled(reaches[(axis + 1) % 3], way), reaches[(axis + 2) % 3])
    )
  );
  return joined(faces);
}

/** A tube round a closed curve, which `path` runs through from 0 to 1. The curve must never run along z. */
export function tube(
  path: (turn: number) => ReadonlyVec3,
  radius: number,
  steps: number,
  sides: number,
): Mesh {
  const rows = spaced(0, 1, steps).map((v) => {
    const onward = unit(difference(path(v + 1e-4), path(v)));
    const sideways = unit(cross(onward, [0, 0, 1]));
    return spaced(0, 1, sides).map((u): Vertex => {
      const angle = 2 * Math.PI * u;
      const normal = along(scaled(sideways, Math.cos(angle)), cross(onward, sideways), Math.sin(angle));
      return { position: along(path(v), normal, radius), normal, uv: [u, v] };
    });
  });
  return sheet(rows);
}

/** Joins rows of equal length. Seen from the front, each runs to the right, above the one before. */
export function sheet(rows: Vertex[][]): Mesh {
  const { length } = rows[0];
  const indices = rows.flat().flatMap((_, here) => {
    const below = here - length;
    return below < 0 || here % length === 0 ? [] : [below - 1, below, here, below - 1, here, here - 1];
  });
  return meshOf(rows.flat(), indices);
}

/** One circle of a surface of revolution about the y axis. */
export interface Ring {
  radius: number;
  y: number;
  /** How far the normal points above the horizontal, in radians. */
  latitude: number;
  v: number;
}

/** Joins rings, given from the bottom up. u is 0.5 toward +z, so the seam is at the back. */
export function lathe(rings: Ring[], segments: number): Mesh {
  return sheet(rings.map(({ radius, y, latitude, v }) =>
    spaced(0, 1, segments).map((u): Vertex => {
      const [x, z] = [Math.sin(2 * Math.PI * (u - 0.5)), Math.cos(2 * Math.PI * (u - 0.5))];
      return {
        position: [radius * x, y, radius * z],
        normal: [Math.cos(latitude) * x, Math.sin(latitude), Math.cos(latitude) * z],
        uv: [u, v],
      };
    })
  ));
}

/** It faces up. A square grid, pulled round (Shirley and Chiu 1997), has none of a fan's slivers. */
export function disc(radius: number, cells: number): Mesh {
  return sheet(
    spaced(1, -1, cells).map((z) =>
      spaced(-1, 1, cells).map((x): Vertex => {
        const [long, short] = Math.abs(x) > Math.abs(z) ? [x, z] : [z, x];
        const angle = Math.PI / 4 * (long && short / long);
        const [far, near] = [radius * long * Math.cos(angle), radius * long * Math.sin(angle)];
        const position: ReadonlyVec3 = long === x ? [far, 0, near] : [near, 0, far];
        return { position, normal: [0, 1, 0], uv: [(1 + x) / 2, (1 - z) / 2] };
      })
    ),
  );
}

/** `steps + 1` evenly spaced numbers, both ends included. */
export function spaced(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => from + (to - from) * step / steps);
}

export function uvSphere(segments: number): Mesh {
  const rings = spaced(-Math.PI / 2, Math.PI / 2, segments / 2).map((latitude): Ring => {
    return { radius: Math.cos(latitude), y: Math.sin(latitude), latitude, v: latitude / Math.PI + 0.5 };
  });
  return lathe(rings, segments);
}

type Triangle = [ReadonlyVec3, ReadonlyVec3, ReadonlyVec3];

/** A unit icosphere, cut off above the height `top`. */
export function icosphere(subdivisions: number, top = 1): Mesh {
  let triangles = icosahedron();
  for (let level = 0; level < subdivisions; level++) {
    triangles = triangles.flatMap(([a, b, c]): Triangle[] => {
      const [ab, bc, ca] = [unit(sum(a, b)), unit(sum(b, c)), unit(sum(c, a))];
      return [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]];
    });
  }
  const corners = triangles.flatMap((triangle) => clipAbove(triangle, top)).flat();
  // Neighbours share their corners, so that the vertex shader runs a sixth as often.
  const distinct = new Map(corners.map((corner) => [String(corner), corner]));
  const numbers = new Map([...distinct.keys()].map((key, index) => [key, index]));
  return meshOf(
    [...distinct.values()].map((position) => ({ position, normal: unit(position), uv: [0.5, 0.5] })),
    corners.map((corner) => numbers.get(String(corner))!),
  );
}

/** Two poles and two staggered rings of five between them. */
function icosahedron(): Triangle[] {
  const ring = (index: number): ReadonlyVec3 => {
    const angle = index * Math.PI / 5;
    return scaled([2 * Math.sin(angle), index % 2 === 0 ? 1 : -1, 2 * Math.cos(angle)], 1 / Math.sqrt(5));
  };
  return [0, 2, 4, 6, 8].flatMap((i): Triangle[] => [
    [[0, 1, 0], ring(i), ring(i + 2)],
    [ring(i), ring(i + 1), ring(i + 2)],
    [ring(i + 1), ring(i + 3), ring(i + 2)],
    [[0, -1, 0], ring(i + 3), ring(i + 1)],
  ]);
}

function clipAbove(triangle: Triangle, top: number): Triangle[] {
  const kept = triangle.flatMap((a, index) => {
    const b = triangle[(index + 1) % 3];
    const crossing = (a[1] <= top) === (b[1] <= top) ? [] : [mixed(a, b, (top - a[1]) / (b[1] - a[1]))];
    return a[1] <= top ? [a, ...crossing] : crossing;
  });
  return kept.slice(2).map((corner, index) => [kept[0], kept[index + 1], corner]);
}
