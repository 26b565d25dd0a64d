/** The table's plan, which both physics and meshes follow. The bed is at y = 0, and its foot is toward +x. */
import { type ReadonlyVec2, vec2 } from "gl-matrix";
import { memoizeRecent } from "../../../common/memoize.ts";
import type { Constants } from "./constants.ts";

/** x and z. */
export type Spot = [number, number];

/** From a cushion's nose to its back, and to the outside of the rail. */
const CUSHION_DEPTH = 0.05;
export const RAIL_REACH = 0.175;
export const RAIL_TOP = 0.045;
export const POCKET_DEPTH = 0.15;

/** A jaw leans toward its pocket by this much for each step back: 142° at a corner and 104° at a side. */
const JAW_SLOPES = { corner: 1.28, side: 0.25 };
/** How much cloth lies between a mouth and its hole. */
const SHELVES = { corner: 0.028, side: 0.005 };

export const MIRROR_SIZE = { width: 0.56, height: 0.36, depth: 0.02 };

export interface Pocket {
  centre: Spot;
  radius: number;
  /** The angle from +x toward +z at which its back lies, and how far each way it cuts into the rail. */
  facing: number;
  spread: number;
}

export interface Layout {
  /** Half of the length and of the width, to the noses. */
  reach: Spot;
  nose: number;
  /** In order of rising angle. */
  pockets: Pocket[];
  /** Each runs from a pocket to the next: the nose's start and end, then the back's end and start. */
  cushions: Spot[][];
}

export interface Mirror {
  centre: Spot;
  /** The way that its glass looks. */
  facing: Spot;
}

export function layoutOf(constants: Constants): Layout {
  const keys = [
    "table.length",
    "table.width",
    "table.cornerMouth",
    "table.sideMouth",
    "cushion.nose",
  ] as const;
  return layoutFor(keys.map((key) => constants[key]));
}

const layoutFor = memoizeRecent(([length, width, cornerMouth, sideMouth, nose]: number[]): Layout => {
  const reach: Spot = [length / 2, width / 2];
  const places: Spot[] = [[1, 1], [0, 1], [-1, 1], [-1, -1], [0, -1], [1, -1]];
  const mouthOf = ([x]: Spot): number => x === 0 ? sideMouth / 2 : cornerMouth * Math.SQRT1_2;
  const pointOf = ([x, z]: Spot, beyond = 0): Spot => [x * (reach[0] + beyond), z * (reach[1] + beyond)];

  const pockets = places.map((place): Pocket => {
    const isSide = place[0] === 0;
    const radius = isSide ? sideMouth / 2 : 0.55 * cornerMouth;
    const beyond = isSide
      ? SHELVES.side + radius
      : (SHELVES.corner + radius) * Math.SQRT1_2 - mouthOf(place) / 2;
    const spread = Math.acos((CUSHION_DEPTH - beyond) / radius) + (isSide ? 0 : Math.PI / 4);
    return { centre: pointOf(place, beyond), radius, facing: Math.atan2(place[1], place[0]), spread };
  });

  const cushions = places.map((from, index) => {
    const to = places[(index + 1) % places.length];
    const onward = [Math.sign(to[0] - from[0]), Math.sign(to[1] - from[1])];
    const corner = (place: Spot, way: number, depth: number): Spot => {
      const step = way * (mouthOf(place) - depth * JAW_SLOPES[place[0] === 0 ? "side" : "corner"]);
      const [x, z] = pointOf(place);
      return [x + step * onward[0] + depth * onward[1], z + step * onward[1] - depth * onward[0]];
    };
    return [
      corner(from, 1, 0),
      corner(to, -1, 0),
      corner(to, -1, CUSHION_DEPTH),
      corner(from, 1, CUSHION_DEPTH),
    ];
  });
  return { reach, nose, pockets, cushions };
});

export function mirrorOf(constants: Constants): Mirror | undefined {
  if (!constants["billiards.mirror"]) return undefined;
  const [x, z] = headingOf(constants["mirror.turn"]);
  const furthest = constants["table.length"] / 2 - MIRROR_SIZE.depth - Math.abs(z) * MIRROR_SIZE.width / 2;
  return { centre: [constants["mirror.along"] * furthest, 0], facing: [-x, z] };
}

/** Cosine and sine. They are rounded, since browsers differ in the last digit and a shot must end alike in all. */
export function headingOf(degrees: number): Spot {
  return [Math.fround(Math.cos(degrees * Math.PI / 180)), Math.fround(Math.sin(degrees * Math.PI / 180))];
}

export function pointOnRim({ centre, radius }: Pocket, angle: number, beyond = 0): Spot {
  return [centre[0] + (radius + beyond) * Math.cos(angle), centre[1] + (radius + beyond) * Math.sin(angle)];
}

export function pocketAt({ pockets, reach }: Layout, x: number, z: number): Pocket | undefined {
  if (Math.abs(z) < reach[1] - CUSHION_DEPTH) return undefined;
  return pockets.find(({ centre, radius }) => vec2.distance(centre, [x, z]) < radius);
}

export function isOverBed(layout: Layout, x: number, z: number): boolean {
  const [length, width] = layout.reach;
  return Math.abs(x) < length + CUSHION_DEPTH && Math.abs(z) < width + CUSHION_DEPTH &&
    !pocketAt(layout, x, z);
}

export function outlineOf({ centre: [x, z], facing }: Mirror): Spot[] {
  return [[1, -1], [1, 1], [-1, 1], [-1, -1]].map(([front, side]) => {
    const [a, b] = [front * MIRROR_SIZE.depth / 2, side * MIRROR_SIZE.width / 2];
    return [x + a * facing[0] - b * facing[1], z + a * facing[1] + b * facing[0]];
  });
}

/** From a point to a convex outline, and 0 within it. */
export function distanceTo(outline: readonly Spot[], [x, z]: ReadonlyVec2): number {
  let [nearest, sides] = [Infinity, 0];
  outline.forEach(([ax, az], index) => {
    const [bx, bz] = outline[(index + 1) % outline.length];
    const [ex, ez, px, pz] = [bx - ax, bz - az, x - ax, z - az];
    const fraction = Math.min(1, Math.max(0, (px * ex + pz * ez) / (ex * ex + ez * ez)));
    nearest = Math.min(nearest, vec2.length([px - fraction * ex, pz - fraction * ez]));
    sides += Math.sign(ex * pz - ez * px);
  });
  return Math.abs(sides) === outline.length ? 0 : nearest;
}
