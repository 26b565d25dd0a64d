/** The defaults are those of Evan Kiefl's pooltool, for a seven-foot table. */
import { count, quantity, toggle, type ValuesOf } from "../../../common/parameters.ts";
import { WORLD } from "../cornell/constants.ts";

export const BALLS = {
  "ball.radius": quantity(
    0.028575,
    [0.024, 0.034, "m"],
    "Pool balls are 0.028575, and snooker balls 0.02625.",
  ),
  "ball.mass": quantity(0.170097, [0.02, 1, "kg"], "A heavy ball leaves the cue more slowly."),
  "ball.restitution": quantity(0.95, [0, 1], "Ball on ball. At 0 they move off together."),
  "ball.friction": quantity(0.05, [0, 1], "Ball on ball. It throws a cut ball off its line."),
  "rack.seed": count(1, [0, 9999], "Chooses the tiny gaps in the rack, which make each break different."),
};

export const CLOTH = {
  "physics.gravity": { ...WORLD["physics.gravity"], default: 9.81 },
  "cloth.sliding": quantity(0.2, [0, 1], "The friction that turns sliding into rolling. Ice is about 0.02."),
  "cloth.rolling": quantity(0.01, [0, 0.2], "Rolling resistance, as a share of the ball's weight."),
  "cloth.spinLoss": quantity(10.9, [0, 100, "rad/s²"], "How fast side spin is lost."),
  "cloth.restitution": quantity(0.5, [0, 1], "How a ball bounces off the bed. At 0 none can jump."),
  "cloth.longestShot": quantity(60, [1, 120, "s"], "Balls that still move after this long are stopped."),
};

export const TABLE = {
  "table.length": quantity(1.9812, [1.5, 2.6, "m"], "Between the cushions' noses."),
  "table.width": quantity(0.9906, [0.75, 1.3, "m"], "Between the cushions' noses."),
  "table.cornerMouth": quantity(0.118, [0.09, 0.15, "m"], "The width of a corner pocket's mouth."),
  "table.sideMouth": quantity(0.137, [0.09, 0.15, "m"], "The width of a side pocket's mouth."),
  "cushion.nose": quantity(0.0366, [0.028, 0.042, "m"], "The height at which a cushion meets a ball."),
  "cushion.restitution": quantity(0.85, [0, 1], "The share of its speed into a cushion that a ball keeps."),
  "cushion.friction": quantity(0.2, [0, 1], "At 0, side spin has no effect on a rebound."),
};

export const MIRROR = {
  "billiards.mirror": toggle(false, "Stands a mirror on the table. Balls bounce off it. Key: M."),
  "mirror.along": {
    ...quantity(0.85, [-1, 1], "Where it stands, from the head to the foot."),
    needs: "billiards.mirror",
  },
  "mirror.turn": { ...quantity(20, [-180, 180, "°"], "At 0 it faces the head."), needs: "billiards.mirror" },
};

export const CUE_BUILD = {
  "cue.mass": quantity(0.567, [0.1, 2, "kg"], "A heavy cue sends the ball faster."),
  "cue.restitution": quantity(0.75, [0, 1], "Of the leather tip on the ball."),
};

export const CONSTANTS = { ...BALLS, ...CLOTH, ...TABLE, ...MIRROR, ...CUE_BUILD };
export type Constants = ValuesOf<typeof CONSTANTS>;
