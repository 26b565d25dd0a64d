import { vec3 } from "gl-matrix";
import { CONSTANTS } from "../../client/simulation/billiards/constants.ts";
import { loadPhysics } from "../../client/simulation/billiards/load_physics.ts";
import { racked } from "../../client/simulation/billiards/placing.ts";
import { STEP, Table } from "../../client/simulation/billiards/table.ts";
import { valuesOf } from "../../common/parameters.ts";

await loadPhysics();

export const constantsOf = (params = {}) => valuesOf(CONSTANTS, params);
export const RADIUS = CONSTANTS["ball.radius"].default;

/** A table whose first ball has been given a motion. */
export function sent(spots, velocity, spin = [0, 0, 0], params = {}) {
  const table = Object.assign(new Table(spots, constantsOf(params)), { isMoving: true });
  Object.assign(table.balls[0], { velocity, spin });
  return table;
}

/** Without spots, the rack. */
export function shot(spots, how, params = {}) {
  const table = new Table(spots ?? racked(constantsOf(params)), constantsOf(params));
  table.shoot({ aim: 0, speed: 2, tip: [0, 0], elevation: 0, ...how });
  return table;
}

/** Returns the time that it took. */
export function runUntil(table, isDone = () => false) {
  const start = table.steps;
  do table.step(); while (table.isMoving && !isDone());
  return (table.steps - start) * STEP;
}

export const isRolling = ({ velocity, spin, isOnCloth }, radius = RADIUS) =>
  isOnCloth && Math.hypot(velocity[0] + radius * spin[2], velocity[2] - radius * spin[0]) < 1e-6;

/** In joules for each kilogram of a ball. */
export const energyOf = (ball, gravity = 9.81) =>
  vec3.squaredLength(ball.velocity) / 2 + RADIUS ** 2 * vec3.squaredLength(ball.spin) / 5 +
  gravity * ball.position[1];
