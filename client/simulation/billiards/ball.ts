/**
 * A ball, and what the cloth does to it. Rapier has no rolling or spinning resistance, and its contact with a
 * floor lets a ball sink in and spring out. So the cloth is in closed form here.
 */
import { vec3 } from "gl-matrix";
import { UP } from "../../geometry/vectors.ts";
import { Body } from "../cornell/body.ts";
import type { Constants } from "./constants.ts";
import { impact, SPIN_PER_KICK } from "./impact.ts";

/** A hop this slow would be lower than the nap of the cloth. */
const SLOWEST_HOP = 0.08;

export class Ball extends Body {
  /** A ball that is `off` has left the table, and comes back when the others have stopped. */
  state: "playing" | "potted" | "off" = "playing";
  /** The bed holds it up. */
  isOnCloth = true;

  get isAtRest(): boolean {
    return this.state !== "playing" ||
      (this.isOnCloth && vec3.squaredLength(this.velocity) + vec3.squaredLength(this.spin) === 0);
  }

  stop(): void {
    vec3.zero(this.velocity);
    vec3.zero(this.spin);
  }

  fork(): Ball {
    const { state, isOnCloth } = this;
    return Object.assign(new Ball(this.position).copyMotion(this), { state, isOnCloth });
  }

  /** Sliding, then rolling, then rest. Side spin fades by itself. */
  rub(seconds: number, constants: Constants): void {
    const { velocity, spin } = this;
    const { "ball.radius": radius, "physics.gravity": gravity } = constants;
    spin[1] -= Math.sign(spin[1]) * Math.min(Math.abs(spin[1]), constants["cloth.spinLoss"] * seconds);

    // Friction acts against the slip of the lowest point, whose direction stays the same until it ends.
    const [slipX, slipZ] = [velocity[0] + radius * spin[2], velocity[2] - radius * spin[0]];
    const slip = Math.sqrt(slipX * slipX + slipZ * slipZ);
    const curable = (1 + SPIN_PER_KICK) * constants["cloth.sliding"] * gravity * seconds;
    if (slip > 1e-9) {
      const fraction = Math.min(1, curable / slip) / (1 + SPIN_PER_KICK);
      velocity[0] -= fraction * slipX;
      velocity[2] -= fraction * slipZ;
      spin[0] += SPIN_PER_KICK * fraction * slipZ / radius;
      spin[2] -= SPIN_PER_KICK * fraction * slipX / radius;
      if (slip >= curable) return;
      seconds *= 1 - slip / curable;
    }

    const speed = vec3.length(velocity);
    const kept = speed > 0 ? Math.max(0, 1 - constants["cloth.rolling"] * gravity * seconds / speed) : 0;
    vec3.scale(velocity, velocity, kept);
    [spin[0], spin[2]] = [velocity[2] / radius, -velocity[0] / radius];
  }

  /** Bounces off the bed, or settles on it. */
  land(constants: Constants): void {
    const contact = { restitution: constants["cloth.restitution"], friction: constants["cloth.sliding"] };
    impact(this, undefined, UP, contact, constants["ball.radius"]);
    this.isOnCloth = this.velocity[1] < SLOWEST_HOP;
    if (this.isOnCloth) [this.velocity[1], this.position[1]] = [0, constants["ball.radius"]];
  }
}
