/** The table's meshes, which follow the plan that the physics does. */
import type { ReadonlyVec3 } from "gl-matrix";
import {
  arc,
  curve,
  face,
  type Pair,
  roundedBox,
  type Station,
  swept,
  turned,
} from "../../geometry/profiles.ts";
import { difference, mixed, UP } from "../../geometry/vectors.ts";
import {
  type Layout,
  type Pocket,
  POCKET_DEPTH,
  RAIL_REACH,
  RAIL_TOP,
} from "../../simulation/billiards/layout.ts";
import { cushionSections } from "../../simulation/billiards/solids.ts";
import { BLACK_HIDE, BRASS, CLOTH, IVORY, MAHOGANY, type RoomBuilder, WALNUT } from "./materials.ts";
import { FLOOR } from "./walls.ts";

/** The radius of the rail's outer edge, and of the table's corners within that. */
const [EDGE, CORNER] = [0.014, 0.075];
const UNDERSIDE = -0.21;
const TRAY = { y: -0.185, out: RAIL_REACH + 0.02, length: 1.1 };

const lifted = (y: number) => ({ at: [x, z] }: Station): ReadonlyVec3 => [x, y, z];

export function buildTable(builder: RoomBuilder, layout: Layout): void {
  const { reach: [length, width], pockets, cushions, nose } = layout;
  const corners = pockets.map((pocket) => edgeBehind(pocket, layout));
  const edge = [...corners.flat(), corners[0][0]];

  const holes = pockets.map(({ centre, radius }) =>
    arc(centre, radius, 0, 2 * Math.PI, 24).slice(1).map(lifted(0))
  );
  builder.add(CLOTH, face(corners.flat().map(lifted(0)), UP, holes));
  for (const cushion of cushions) buildCushion(builder, cushionSections(cushion, nose));
  pockets.forEach((pocket, index) => {
    const next = (index + 1) % pockets.length;
    const outline = [
      ...arc(pocket.centre, pocket.radius + 0.004, pocket.facing, pocket.facing + pocket.spread, 8),
      ...arc(
        pockets[next].centre,
        pockets[next].radius + 0.004,
        pockets[next].facing - pockets[next].spread,
        pockets[next].facing,
        8,
      ),
      ...corners[next].slice(0, (corners[next].length + 1) / 2).reverse(),
      ...corners[index].slice((corners[index].length - 1) / 2).reverse(),
    ];
    builder.add(MAHOGANY, face(outline.map(lifted(RAIL_TOP)), UP));
    buildPocket(builder, pocket);
  });

  const apron: Pair[] = [
    [-0.02, UNDERSIDE],
    ...curve([-0.002, UNDERSIDE + 0.012], 0.012, -90, 60),
    [0, -0.17],
    [0, -0.03],
    [0.008, -0.018],
  ];
  builder.add(MAHOGANY, swept(edge, [...apron, [EDGE, -0.012], ...curve([0, RAIL_TOP - EDGE], EDGE, 0, 90)]));
  builder.add(BRASS, swept(edge, curve([0, -0.045], 0.003, -90, 90, 4)));
  builder.add(WALNUT, face(corners.flat().map(lifted(UNDERSIDE)), [0, -1, 0]));

  const sight = turned([[0.0065, 0], [0.005, 0.0005], [0, 0.0006]], 10);
  for (const side of [-1, 1]) {
    for (const eighth of [-3, -2, -1, 1, 2, 3]) {
      builder.at([eighth * length / 4, RAIL_TOP, side * (width + 0.1)]).add(IVORY, sight);
    }
    for (const quarter of [-1, 0, 1]) {
      builder.at([side * (length + 0.1), RAIL_TOP, quarter * width / 2]).add(IVORY, sight);
    }
    for (const end of [-1, 1]) buildLeg(builder.at([end * (length - 0.12), FLOOR, side * (width - 0.04)]));
  }
  builder.at([0, TRAY.y - 0.008, width + TRAY.out]).add(
    WALNUT,
    roundedBox([TRAY.length, 0.016, 0.09], 0.006),
  );
  builder.at([0, TRAY.y + 0.004, width + TRAY.out + 0.04]).add(
    BRASS,
    roundedBox([TRAY.length, 0.012, 0.008], 0.003),
  );
}

/** Where a potted ball comes to lie. */
export function inTray(number: number, radius: number, { reach }: Layout): ReadonlyVec3 {
  return [(number - 7.5) * 0.068, TRAY.y + radius, reach[1] + TRAY.out + 0.003];
}

/** The stations of the table's edge at a pocket: an arc at a corner, and one at a side. */
function edgeBehind({ centre, facing }: Pocket, { reach }: Layout): Station[] {
  const [x, z] = reach.map((half, axis) => Math.sign(centre[axis]) * (half + RAIL_REACH - EDGE - CORNER));
  return x === 0
    ? arc([x, z], CORNER, facing, facing, 1).slice(1)
    : arc([x, z], CORNER, facing - Math.PI / 4, facing + Math.PI / 4, 6);
}

function buildCushion(builder: RoomBuilder, [start, end]: ReadonlyVec3[][]): void {
  const inside = mixed(mixed(start[1], end[1], 0.5), mixed(start[3], end[3], 0.5), 0.7);
  const sides = [0, 1].map((corner) => [start[corner], start[corner + 1], end[corner + 1], end[corner]]);
  for (const outline of [start, end, ...sides]) {
    builder.add(CLOTH, face(outline, difference(outline[1], inside)));
  }
}

function buildPocket(builder: RoomBuilder, { centre, radius, facing, spread }: Pocket): void {
  const back = arc(centre, radius, facing - spread, facing + spread, 16);
  const front = arc(centre, radius, facing + spread, facing + 2 * Math.PI - spread, 12);
  const bag: Pair[] = [[0, -0.03], [0, -POCKET_DEPTH], [-radius, -POCKET_DEPTH]];
  builder.add(BLACK_HIDE, swept(back, [[0.003, RAIL_TOP + 0.002], [0, RAIL_TOP], ...bag]));
  builder.add(
    BRASS,
    swept(back, [[0.017, RAIL_TOP], [0.015, RAIL_TOP + 0.002], [0.009, RAIL_TOP + 0.003], [
      0.003,
      RAIL_TOP + 0.002,
    ]]),
  );
  builder.add(CLOTH, swept(front, [[0, 0], bag[0]])).add(BLACK_HIDE, swept(front, bag));
}

function buildLeg(builder: RoomBuilder): void {
  const top = UNDERSIDE - FLOOR;
  const baluster: Pair[] = [
    ...curve([0.045, 0.045], 0.018, -90, 80),
    [0.042, 0.09],
    [0.05, 0.16],
    [0.078, 0.27],
    ...curve([0.03, 0.335], 0.06, -10, 65),
    ...curve([0.06, 0.415], 0.016, -90, 90),
    [0.05, top - 0.12],
  ];
  builder.add(MAHOGANY, turned(baluster)).add(BRASS, turned([[0.055, 0], [0.05, 0.028], [0, 0.028]]));
  builder.at([0, top - 0.06, 0]).add(MAHOGANY, roundedBox([0.17, 0.13, 0.17], 0.012));
}
