import { type ReadonlyVec3, vec2, vec3 } from "gl-matrix";
import { type Shot, WIDEST_TIP } from "../../../common/game.ts";
import { along, cross, scaled } from "../../geometry/vectors.ts";
import type { Body } from "../cornell/body.ts";
import type { Constants } from "./constants.ts";
import { SPIN_PER_KICK } from "./impact.ts";
import { headingOf } from "./layout.ts";

/** The way that the cue points, and from the ball's centre to where the tip meets it, in radii. */
export function lineOf({ aim, tip, elevation }: Shot): { forward: vec3; contact: vec3 } {
  const [[x, z], [level, dip]] = [headingOf(aim), headingOf(elevation)];
  const forward: vec3 = [level * x, -dip, level * z];
  const right: ReadonlyVec3 = [-z, 0, x];
  const [side, height] = vec2.scale([0, 0], tip, Math.min(1, WIDEST_TIP / (vec2.length(tip) || 1)));
  const across = along(scaled(right, side), cross(right, forward), height);
  return { forward, contact: along(across, forward, -Math.sqrt(1 - side * side - height * height)) };
}

/** A chalked tip does not slip, so its impulse is along the cue (Leckie and Greenspan 2006). */
export function strike(ball: Body, shot: Shot, constants: Constants): void {
  const { forward, contact } = lineOf(shot);
  const lever = cross(contact, forward);
  const yielding = 1 + constants["ball.mass"] / constants["cue.mass"] +
    SPIN_PER_KICK * vec3.squaredLength(lever);
  const speed = (1 + constants["cue.restitution"]) * shot.speed / yielding;
  ball.velocity = scaled(forward, speed);
  ball.spin = scaled(lever, SPIN_PER_KICK * speed / constants["ball.radius"]);
}
