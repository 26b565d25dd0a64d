/**
 * Ball on ball. Rapier finds a contact only after a step has made it. In a 12 m/s break at 1 ms, balls then sink
 * 12 mm into each other, and pushing them apart adds up to 0.3 J in a step. So each impact is timed and met here.
 */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { along, cross, difference, scaled, sum } from "../../geometry/vectors.ts";
import type { Body } from "../cornell/body.ts";

/** A sideways kick at a solid ball's surface speeds up that point by this much more through spin: m R² / I. */
export const SPIN_PER_KICK = 5 / 2;

/** How far balls may sink into each other. Without it, a dead cluster would have endless impacts in no time. */
const GIVE = 5e-6;

/** Newton's restitution and Coulomb's friction, between equal balls or off something fixed. `normal` points at `ball`. */
export function impact(
  ball: Body,
  other: Body | undefined,
  normal: ReadonlyVec3,
  { restitution, friction }: { restitution: number; friction: number },
  radius: number,
): void {
  const movers = other ? 2 : 1;
  const surface = cross(normal, scaled(other ? sum(ball.spin, other.spin) : ball.spin, radius));
  const relative = sum(other ? difference(ball.velocity, other.velocity) : ball.velocity, surface);
  const closing = -vec3.dot(relative, normal);
  if (closing <= 0) return;

  const push = (1 + restitution) * closing / movers;
  const slip = along(relative, normal, closing);
  const grip = Math.min(1 / (movers * (1 + SPIN_PER_KICK)), friction * push / (vec3.length(slip) || 1));
  const kick = along(scaled(normal, push), slip, -grip);
  const twist = scaled(cross(normal, slip), grip * SPIN_PER_KICK / radius);
  [ball.velocity, ball.spin] = [sum(ball.velocity, kick), sum(ball.spin, twist)];
  if (other) [other.velocity, other.spin] = [difference(other.velocity, kick), sum(other.spin, twist)];
}

/** How long until two balls meet, if they keep their velocities. */
export function timeToImpact(a: Body, b: Body, radius: number): number {
  const p = a.position, q = b.position, v = a.velocity, w = b.velocity;
  const x = p[0] - q[0], y = p[1] - q[1], z = p[2] - q[2];
  const dx = v[0] - w[0], dy = v[1] - w[1], dz = v[2] - w[2];
  const closing = -(x * dx + y * dy + z * dz);
  if (closing <= 0) return Infinity;
  const apart = x * x + y * y + z * z;
  const reach = Math.min(2 * radius, Math.sqrt(apart)) - GIVE;
  const gap = apart - reach * reach;
  const root = closing * closing - (dx * dx + dy * dy + dz * dz) * gap;
  return root < 0 ? Infinity : gap / (closing + Math.sqrt(root));
}
