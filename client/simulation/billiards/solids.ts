/** What a ball can hit, other than the bed and the other balls, as bars of four sides. */
import type { ReadonlyVec3 } from "gl-matrix";
import { spaced } from "../../geometry/shapes.ts";
import type { Constants } from "./constants.ts";
import {
  type Layout,
  layoutOf,
  MIRROR_SIZE,
  mirrorOf,
  outlineOf,
  type Pocket,
  POCKET_DEPTH,
  pointOnRim,
  RAIL_REACH,
  RAIL_TOP,
  type Spot,
} from "./layout.ts";

export interface Solid {
  /** Its two ends, with their corners in the same order. */
  ends: ReadonlyVec3[][];
  restitution: number;
  friction: number;
}

const WOOD = { restitution: 0.5, friction: 0.2 };
const LEATHER = { restitution: 0.05, friction: 0.05 };
/** A rim is sunk by this much, so that a ball on the cloth never grazes it. */
const RIM_TOP = -1e-4;

export function solidsOf(constants: Constants): Solid[] {
  const layout = layoutOf(constants);
  const mirror = mirrorOf(constants);
  const rubber = { restitution: constants["cushion.restitution"], friction: constants["cushion.friction"] };
  return [
    ...layout.cushions.map((cushion) => ({ ...rubber, ends: cushionSections(cushion, layout.nose) })),
    ...layout.cushions.map((_, index) => ({ ...WOOD, ends: railBehind(layout, index) })),
    ...layout.pockets.flatMap(wallsOf).map((ends) => ({ ...LEATHER, ends })),
    ...mirror ? [{ ...WOOD, ends: prism(outlineOf(mirror), -0.01, MIRROR_SIZE.height) }] : [],
  ];
}

/** A cushion's two ends. Each goes from the bed, out to the nose and up to the rail, and down the back. */
export function cushionSections([start, end, backEnd, backStart]: Spot[], nose: number): ReadonlyVec3[][] {
  return [[start, backStart], [end, backEnd]].map(([front, back]) =>
    [[0.6, 0], [0, nose], [1, RAIL_TOP], [1, 0]].map(([fraction, y]): ReadonlyVec3 => [
      front[0] + fraction * (back[0] - front[0]),
      y,
      front[1] + fraction * (back[1] - front[1]),
    ])
  );
}

function railBehind({ pockets, reach }: Layout, index: number): ReadonlyVec3[][] {
  const [from, to] = [pockets[index], pockets[(index + 1) % pockets.length]];
  const isEnd = from.centre[0] === to.centre[0];
  const ends = [[from, 1], [to, -1]] as const;
  const sides = ends.map(([pocket, way]): Spot[] => {
    const [x, z] = pointOnRim(pocket, pocket.facing + way * pocket.spread, 0.005);
    return [
      [x, z],
      isEnd ? [Math.sign(x) * (reach[0] + RAIL_REACH), z] : [x, Math.sign(z) * (reach[1] + RAIL_REACH)],
    ];
  });
  return prism([...sides[0], ...sides[1].reverse()], -POCKET_DEPTH, RAIL_TOP);
}

/** The liner at the back, as high as the rail, and the slate's edge at the front. */
function wallsOf(pocket: Pocket): ReadonlyVec3[][][] {
  const { facing, spread } = pocket;
  const arcs = [[facing - spread, facing + spread, RAIL_TOP], [
    facing + spread,
    facing + 2 * Math.PI - spread,
    RIM_TOP,
  ]];
  return arcs.flatMap(([from, to, top]) =>
    spaced(from, to, 8).slice(1).map((angle) => {
      const before = angle - (to - from) / 8;
      const corners = [[before, 0], [before, 0.02], [angle, 0.02], [angle, 0]];
      return prism(corners.map(([edge, beyond]) => pointOnRim(pocket, edge, beyond)), -POCKET_DEPTH, top);
    })
  );
}

function prism(outline: Spot[], bottom: number, top: number): ReadonlyVec3[][] {
  return [bottom, top].map((y) => outline.map(([x, z]) => [x, y, z]));
}
