/** Shapes for furniture. Their uvs are in metres, and u runs the way that wood's grain would. */
import earcut from "earcut";
import { type ReadonlyVec3, vec2, vec3 } from "gl-matrix";
import { joined, type Mesh, meshOf, type Vertex } from "./mesh.ts";
import { sheet, spaced } from "./shapes.ts";
import { along, clamp, cross, difference, scaled, unit } from "./vectors.ts";

export type Pair = readonly [number, number];

/** A place on a level path: x and z, and the way outward from it. */
export interface Station {
  at: Pair;
  outward: Pair;
}

/** Where a profile turns by more than this many radians, its edge stays sharp. */
const CREASE = 0.85;

/** A box round the origin, with its edges rounded off. */
export function roundedBox(size: ReadonlyVec3, radius: number, steps = 1): Mesh {
  const core = [...size].map((side) => Math.max(side / 2 - radius, 1e-5));
  const bend = spaced(0, Math.PI / 4, steps).map((angle) => radius * Math.tan(angle));
  return onCube(
    size,
    (axis) => [...bend.map((out) => -core[axis] - out).reverse(), ...bend.map((out) => core[axis] + out)],
    (point) => {
      const inner = [0, 1, 2].map((axis) => clamp(point[axis], -core[axis], core[axis]));
      const normal = unit(difference(point, inner));
      return { position: along(inner, normal, radius), normal };
    },
  );
}

/** A stuffed box: the superellipsoid |x|ⁿ + |y|ⁿ + |z|ⁿ = 1, stretched to a size. */
export function pillow(size: ReadonlyVec3, power: number): Mesh {
  const reach = scaled(size, 0.5);
  return onCube(
    size,
    (axis) => spaced(-1, 1, 8).map((t) => reach[axis] * Math.sin(1.2 * t) / Math.sin(1.2)),
    (point) => {
      const shares = [...point].map((c, axis) => c / reach[axis]);
      const length = shares.reduce((total, fraction) => total + Math.abs(fraction) ** power, 0) **
        (1 / power);
      const [x, y, z] = shares.map((fraction, axis) =>
        Math.sign(fraction) * Math.abs(fraction) ** (power - 1) / reach[axis]
      );
      return { position: scaled(point, 1 / length), normal: unit([x, y, z]) };
    },
  );
}

/** Lays a grid on each face of a box, and has `shape` move its points. */
function onCube(
  size: ReadonlyVec3,
  linesOn: (axis: number) => number[],
  shape: (point: vec3) => Omit<Vertex, "uv">,
): Mesh {
  return joined([0, 1, 2].flatMap((axis) =>
    [1, -1].map((way) => {
      const [across, up] = way > 0 ? [(axis + 1) % 3, (axis + 2) % 3] : [(axis + 2) % 3, (axis + 1) % 3];
      return sheet(
        linesOn(up).map((b) =>
          linesOn(across).map((a): Vertex => {
            const point: vec3 = [0, 0, 0];
            [point[axis], point[across], point[up]] = [way * linesOn(axis).at(-1)!, a, b];
            return { ...shape(point), uv: size[across] >= size[up] ? [a, b] : [b, a] };
          })
        ),
      );
    })
  ));
}

/** A moulding. The profile is distances outward and heights, with the solid on its left: so it rises on the outside. */
export function swept(
  path: readonly Station[],
  profile: readonly Pair[],
  grain: "path" | "profile" = "path",
): Mesh {
  const slopes = profile.slice(1).map(([out, y], index) =>
    Math.atan2(y - profile[index][1], out - profile[index][0])
  );
  let run = 0;
  const rows = profile.flatMap(([out, y], index) => {
    run += index && vec2.distance(profile[index - 1], profile[index]);
    const [before, after] = [slopes[index - 1] ?? slopes[0], slopes[index] ?? slopes.at(-1)];
    const turn = Math.asin(Math.sin(after - before));
    const isSmooth = Math.cos(after - before) > Math.cos(CREASE);
    return (isSmooth ? [before + turn / 2] : [before, after]).map((slope) => {
      let [length, last]: [number, vec3?] = [0];
      return path.map(({ at, outward: [x, z] }): Vertex => {
        const position: vec3 = [at[0] + out * x, y, at[1] + out * z];
        [length, last] = [length + vec3.distance(position, last ?? position), position];
        const normal = unit([x * Math.sin(slope), -Math.cos(slope), z * Math.sin(slope)]);
        return { position, normal, uv: grain === "path" ? [length, run] : [run, length] };
      });
    });
  });
  // A sheet's rows run to the right, as seen from outside.
  const [first, second] = path.map((
    { at, outward },
  ) => [at[0] + 1e-3 * outward[0], at[1] + 1e-3 * outward[1]]);
  const isRightward =
    (second[0] - first[0]) * path[0].outward[1] > (second[1] - first[1]) * path[0].outward[0];
  return sheet(isRightward ? rows : rows.map((row) => row.reverse()));
}

/** Stations on an arc, by angles from +x toward +z. */
export function arc([x, z]: Pair, radius: number, from: number, to: number, steps: number): Station[] {
  return spaced(from, to, steps).map((angle) => {
    const outward = [Math.cos(angle), Math.sin(angle)] as const;
    return { at: [x + radius * outward[0], z + radius * outward[1]], outward };
  });
}

/** What a lathe makes of a profile of radii and heights. */
export function turned(profile: readonly Pair[], segments = 20): Mesh {
  return swept(arc([0, 0], 0, 0, 2 * Math.PI, segments), profile, "profile");
}

/** Part of a profile: an arc, by degrees counter-clockwise from outward. */
export function curve([out, y]: Pair, radius: number, from: number, to: number, steps = 4): Pair[] {
  return arc([out, y], radius, from * Math.PI / 180, to * Math.PI / 180, steps).map(({ at }) => at);
}

/** A flat face whose front is the side nearer to `facing`. The grain follows its longest edge. */
export function face(
  outline: readonly ReadonlyVec3[],
  facing: ReadonlyVec3,
  holes: ReadonlyVec3[][] = [],
): Mesh {
  const edges = outline.map((corner, index) => difference(outline[(index + 1) % outline.length], corner));
  const area = edges.reduce((total, edge, index) => along(total, cross(outline[index], edge), 1), [0, 0, 0]);
  const normal = scaled(unit(area), Math.sign(vec3.dot(area, facing)));
  const grain = unit(edges.reduce((a, b) => vec3.length(b) > vec3.length(a) ? b : a));
  const vertices = [...outline, ...holes.flat()].map((position): Vertex => ({
    position,
    normal,
    uv: [vec3.dot(position, grain), vec3.dot(position, cross(normal, grain))],
  }));
  const starts = holes.map((_, index) => outline.length + holes.slice(0, index).flat().length);
  const corners = earcut(vertices.flatMap(({ uv }) => uv), starts);
  const [a, b, c] = corners.map((corner) => vertices[corner].position);
  const isFront = vec3.dot(cross(difference(b, a), difference(c, a)), normal) > 0;
  return meshOf(vertices, isFront ? corners : corners.reverse());
}
