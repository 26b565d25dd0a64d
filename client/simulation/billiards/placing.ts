/** Where balls may lie at rest. */
import { vec2 } from "gl-matrix";
import { Random } from "../../../common/random.ts";
import { clamp } from "../../geometry/vectors.ts";
import type { Constants } from "./constants.ts";
import { distanceTo, headingOf, isOverBed, layoutOf, mirrorOf, outlineOf, type Spot } from "./layout.ts";

/** Eight-ball's rack, row by row: the 8 in the middle, and a solid and a stripe at the back corners. */
const RACK = [[1], [10, 3], [6, 8, 13], [15, 2, 11, 5], [4, 12, 7, 14, 9]];
/** Between racked balls, before each is nudged by up to a third of it. */
const RACK_GAP = 1.5e-4;
/** A ball that overlaps something by less than this is left where it is. */
const SLACK = 4e-4;

export function headSpot(constants: Constants): Spot {
  return [-constants["table.length"] / 4, 0];
}

export function footSpot(constants: Constants): Spot {
  return [constants["table.length"] / 4, 0];
}

/** By number: the cue ball is first. */
export function racked(constants: Constants): Spot[] {
  const random = new Random(constants["rack.seed"]);
  const nudge = (): number => random.between(-1, 1) * RACK_GAP / 3;
  const pitch = 2 * constants["ball.radius"] + RACK_GAP;
  const spots = [headSpot(constants)];
  RACK.forEach((numbers, row) =>
    numbers.forEach((number, column) => {
      const x = footSpot(constants)[0] + row * pitch * Math.sqrt(0.75);
      spots[number] = [x + nudge(), (column - row / 2) * pitch + nudge()];
    })
  );
  return spots;
}

/** How far from a cushion's nose, seen from above, the centre of a ball that touches it is. */
export function cushionReach({ "ball.radius": radius, "cushion.nose": nose }: Constants): number {
  return Math.sqrt(radius * radius - (nose - radius) * (nose - radius));
}

/** How far a ball at this spot can go before it touches a cushion, the mirror or one of the others. */
export function clearance(spot: Spot, others: readonly Spot[], constants: Constants): number {
  const [radius, mirror] = [constants["ball.radius"], mirrorOf(constants)];
  return Math.min(
    ...layoutOf(constants).cushions.map((cushion) => distanceTo(cushion, spot) - cushionReach(constants)),
    ...others.map((other) => vec2.distance(other, spot) - 2 * radius),
    mirror ? distanceTo(outlineOf(mirror), spot) - radius : Infinity,
  );
}

/** The spot itself if a ball can lie there, and otherwise the nearest where one can. */
export function freeSpot(wanted: Spot, others: readonly Spot[], constants: Constants): Spot {
  const layout = layoutOf(constants);
  const isFree = (spot: Spot, slack: number): boolean =>
    isOverBed(layout, ...spot) && clearance(spot, others, constants) >= -slack;
  if (isFree(wanted, SLACK)) return wanted;
  const [x, z] = layout.reach.map((reach, axis) => {
    const furthest = reach - constants["ball.radius"];
    return clamp(wanted[axis], -furthest, furthest);
  });
  // Sixteen balls and a mirror cover far less than the smallest table, so this ends.
  for (let distance = 0;; distance += 0.002) {
    for (let degrees = 0; degrees < 360; degrees += 15) {
      const [u, v] = headingOf(degrees);
      const spot: Spot = [x + distance * u, z + distance * v];
      if (isFree(spot, 0)) return spot;
    }
  }
}

/** Where a ball that goes straight on would first touch something or drop, and the ball that it would touch. */
export function firstContact(
  [x, z]: Spot,
  aim: number,
  others: readonly Spot[],
  constants: Constants,
): { ghost: Spot; struck?: Spot } {
  const [u, v] = headingOf(aim);
  // A ball that starts against something may still move away from it.
  const touching = Math.min(0, clearance([x, z], others, constants)) - 1e-6;
  for (let travelled = 0;;) {
    const ghost: Spot = [x + travelled * u, z + travelled * v];
    const room = clearance(ghost, others, constants);
    if (room < touching || !isOverBed(layoutOf(constants), ...ghost)) {
      return {
        ghost,
        struck: others.find((other) => vec2.distance(other, ghost) < 2 * constants["ball.radius"]),
      };
    }
    travelled += Math.max(room, 2e-4);
  }
}
