/** The cue: its settings, its mesh, its rack, and where it is held. */
import { mat4, quat, type ReadonlyVec3 } from "gl-matrix";
import { FASTEST_CUE, type Shot, STEEPEST_CUE, WIDEST_TIP } from "../../../common/game.ts";
import { quantity, type ValuesOf } from "../../../common/parameters.ts";
import { curve, type Pair, roundedBox, turned } from "../../geometry/profiles.ts";
import { along, scaled, UP } from "../../geometry/vectors.ts";
import type { RoundCone } from "../../scene/scene_desc.ts";
import { headingOf, RAIL_REACH, RAIL_TOP, type Spot } from "../../simulation/billiards/layout.ts";
import { lineOf } from "../../simulation/billiards/strike.ts";
import type { Table } from "../../simulation/billiards/table.ts";
import { BRASS, type RoomBuilder, WALNUT } from "./materials.ts";
import { BACK, FLOOR } from "./walls.ts";

export const CUE = {
  "cue.aim": quantity(0, [-180, 180, "°"], "0 is toward the foot of the table, and more is to the right."),
  "cue.speed": quantity(3, [0.1, FASTEST_CUE, "m/s"], "How fast the cue strikes. A break is about 8."),
  "cue.side": quantity(
    0,
    [-WIDEST_TIP, WIDEST_TIP, "radii"],
    "Where the tip meets the ball: to the right, for side spin.",
  ),
  "cue.height": quantity(
    0,
    [-WIDEST_TIP, WIDEST_TIP, "radii"],
    "Above the centre for follow, and below it for draw.",
  ),
  "cue.elevation": quantity(
    0,
    [0, STEEPEST_CUE, "°"],
    "Raises the butt: a hard shot jumps, and one with side swerves.",
  ),
};

export function shotOf(cue: ValuesOf<typeof CUE>): Shot {
  const { "cue.aim": aim, "cue.speed": speed, "cue.elevation": elevation } = cue;
  return { aim, speed, tip: [cue["cue.side"], cue["cue.height"]], elevation };
}

export const CUE_LENGTH = 1.45;
/** How far back the cue is drawn for each m/s. */
export const DRAW_PER_SPEED = 0.03;

/** Where each band ends, from the tip, and its colour. */
const BANDS: [number, ReadonlyVec3][] = [
  [0.005, [0.08, 0.2, 0.45]],
  [0.025, [0.8, 0.78, 0.7]],
  [0.72, [0.68, 0.46, 0.22]],
  [0.745, [0.8, 0.78, 0.7]],
  [1.02, [0.13, 0.025, 0.012]],
  [1.3, [0.012, 0.012, 0.014]],
  [1.31, [0.8, 0.78, 0.7]],
  [CUE_LENGTH, [0.13, 0.025, 0.012]],
];

export const CUE_CONE: RoundCone = [[0, CUE_LENGTH, 0, 0.0147], [0, 0.004, 0, 0.0062]];

/** The tip is at the origin, and the butt above it. */
export function buildCue(builder: RoomBuilder): void {
  const at = (y: number): Pair => [0.0062 + 0.0085 * y / CUE_LENGTH, y];
  BANDS.forEach(([end, tint], index) => {
    const start = index === 0 ? curve([0, 0.004], 0.0062, -90, -20, 2) : [at(BANDS[index - 1][0])];
    builder.add(
      { material: "gloss", tint },
      turned([...start, at(end), ...end === CUE_LENGTH ? [[0, end] as const] : []], 12),
    );
  });
}

const inRack = (slot: number): ReadonlyVec3 => [2.5 + 0.11 * slot, FLOOR + 0.36 + CUE_LENGTH, BACK + 0.075];

/** The cue in use has the last place. */
export function buildRack(builder: RoomBuilder): void {
  const [x, top] = inRack(2);
  builder.at([x, top - CUE_LENGTH - 0.02, BACK + 0.06]).add(WALNUT, roundedBox([0.62, 0.04, 0.12], 0.012));
  builder.at([x, top - 0.35, BACK + 0.03]).add(WALNUT, roundedBox([0.62, 0.08, 0.07], 0.012));
  builder.at([x, top - 0.35, BACK + 0.088]).add(BRASS, roundedBox([0.56, 0.012, 0.006], 0.002));
  for (const slot of [0, 1, 2, 3]) buildCue(builder.at(inRack(slot), [180, 0, 0]));
}

export const RACKED: mat4 = mat4.fromRotationTranslation(mat4.create(), [1, 0, 0, 0], inRack(4));

/** With its tip `gap` short of the ball. It is shown raised as far as it must be to clear the rail and the balls. */
export function heldAt([x, z]: Spot, shot: Shot, gap: number, table: Table): mat4 {
  const radius = table.constants["ball.radius"];
  const tipHeight = radius * (1 + shot.tip[1]);
  const [u, v] = headingOf(shot.aim);
  const over = (top: number, distance: number): number =>
    distance < CUE_LENGTH + gap ? Math.atan2(top + 0.014 - tipHeight, distance) * 180 / Math.PI : 0;

  const toRail = Math.min(
    ...table.layout.reach.map((half, axis) =>
      (half + RAIL_REACH / 4 + [x * Math.sign(u), z * Math.sign(v)][axis]) / Math.abs([u, v][axis])
    ),
  );
  const overBalls = table.spots.slice(1).map((spot) => {
    const [dx, dz] = spot ? [x - spot[0], z - spot[1]] : [0, 0];
    const behind = dx * u + dz * v;
    return behind > 0 && Math.abs(dx * v - dz * u) < radius + 0.015 ? over(2 * radius, behind - radius) : 0;
  });
  const elevation = Math.max(shot.elevation, 3, over(RAIL_TOP, toRail), ...overBalls);
  const { forward, contact } = lineOf({ ...shot, elevation });
  const tip = along(along([x, radius, z], contact, radius), forward, -gap);
  return mat4.fromRotationTranslation(
    mat4.create(),
    quat.rotationTo(quat.create(), UP, scaled(forward, -1)),
    tip,
  );
}
