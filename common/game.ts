/** The billiard room's part of a document: where the balls lay, and the shot that was played from there. */
import * as z from "zod/mini";
import { within } from "./field_types.ts";
import { msg } from "./message.ts";
import { rule } from "./schema_rules.ts";

export const BALL_COUNT = 16;
/** The cue's, in m/s. It sends the usual ball off at 12. */
export const FASTEST_CUE = 9;
/** In radii from the ball's centre. Further out, a real tip would slip. */
export const WIDEST_TIP = 0.6;
export const STEEPEST_CUE = 80;

export interface Shot {
  /** In degrees. 0 is toward +x, and more turns to the player's right. */
  aim: number;
  speed: number;
  /** To the right and up, in radii. */
  tip: readonly [number, number];
  /** How far the butt is raised, in degrees. */
  elevation: number;
}

export interface Game {
  /** x and z by number, with the cue ball first. `null`, or the list's end, for the potted. Without it, a rack. */
  balls?: readonly (readonly [number, number] | null)[];
  shot?: Partial<Shot>;
  /** Makes a shot differ from the one before, when the balls and the cue are just as they were then. */
  isRepeat?: boolean;
}

const pair = (reach: number): z.ZodMiniType<[number, number]> =>
  z.tuple([within(-reach, reach), within(-reach, reach)], rule(msg("rule.twoNumbers")));

export const SHOT_FIELDS = {
  aim: z.optional(within(-360, 360)),
  speed: z.optional(within(0, FASTEST_CUE)),
  tip: z.optional(pair(WIDEST_TIP)),
  elevation: z.optional(within(0, STEEPEST_CUE)),
};

const ballsRule = rule(msg("rule.places", { limit: BALL_COUNT }));

export const GAME_FIELDS = {
  balls: z.optional(z.array(z.nullable(pair(10)), ballsRule).check(z.maxLength(BALL_COUNT, ballsRule))),
  shot: z.optional(z.strictObject(SHOT_FIELDS, rule(msg("rule.shot")))),
  isRepeat: z.optional(z.boolean(rule(msg("rule.boolean")))),
};
