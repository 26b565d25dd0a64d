import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { Random } from "../../../common/random.ts";
import { along, clamp, mixed, scaled, unit, UP } from "../../geometry/vectors.ts";
import type { Constants } from "./constants.ts";
import type { Sphere } from "./sphere.ts";
import type { Hit } from "./sphere_contacts.ts";

export type ParticleKind = "flame" | "spark" | "ash";

export interface Particle {
  /** Counts up from birth to birth. */
  serial: number;
  kind: ParticleKind;
  position: vec3;
  velocity: vec3;
  /** The share of its life that is left: 1 at birth. */
  remaining: number;
  lifetime: number;
}

/** A fireball wedged in a corner hits something at every step. */
const MAX_PARTICLES = 10_000;

export class Particles {
  all: Particle[] = [];
  readonly #random: Random;
  #flamesDue = 0;
  #born = 0;

  constructor(seed: number) {
    this.#random = new Random(seed);
  }

  fork(): Particles {
    const copy = new Particles(this.#random.state);
    [copy.all, copy.#flamesDue, copy.#born] = [structuredClone(this.all), this.#flamesDue, this.#born];
    return copy;
  }

  emitFlames(fireball: Sphere, dt: number, constants: Constants): void {
    const random = this.#random;
    for (this.#flamesDue += constants["flame.rate"] * dt; this.#flamesDue >= 1; this.#flamesDue--) {
      // A distance that is uniform, rather than uniform in volume, crowds flames toward the centre.
      const position = along(fireball.position, random.direction(), fireball.radius * random.next());
      const rise = scaled(along(UP, random.direction(), 0.45), constants["flame.rise"]);
      const velocity = mixed(rise, fireball.velocityAt(position), constants["flame.follow"]);
      this.#add("flame", position, velocity, constants["flame.life"]);
    }
  }

  emitSparks({ point, normal }: Hit, constants: Constants): void {
    const random = this.#random;
    for (let spark = 0; spark < constants["spark.count"]; spark++) {
      const direction = unit(along(normal, random.direction(), 0.95));
      const velocity = scaled(direction, constants["spark.speed"] * random.between(0.4, 1.4));
      const lifetime = constants["spark.life"] * random.between(0.7, 1.3);
      this.#add("spark", along(point, direction, random.between(0, 0.1)), velocity, lifetime);
    }
  }

  emitAsh(marble: Sphere, constants: Constants): void {
    const random = this.#random;
    for (let flake = 0; flake < constants["ash.count"]; flake++) {
      const outward = scaled(random.direction(), Math.cbrt(random.next()));
      const velocity = along(scaled(marble.velocity, constants["ash.follow"]), outward, 0.4);
      const lifetime = constants["ash.life"] * random.between(0.7, 1.3);
      this.#add("ash", along(marble.position, outward, marble.radius), velocity, lifetime);
    }
  }

  step(dt: number, constants: Constants): void {
    const [limit, fall] = [constants["room.halfWidth"], constants["physics.gravity"] * dt];
    // Random kicks add up as the square root of their number; this makes the sum the same at any rate.
    const kick = constants["ash.flutter"] * Math.sqrt(dt / 60);
    let alive = 0;
    for (const particle of this.all) {
      const { kind, position, velocity } = particle;
      particle.remaining -= dt / particle.lifetime;
      if (kind !== "flame") velocity[1] -= fall;
      if (kind === "ash") vec3.scaleAndAdd(velocity, velocity, this.#random.direction(), kick);
      for (let axis = 0; axis < 3; axis++) {
        position[axis] += velocity[axis] * dt;
        if (Math.abs(position[axis]) <= limit) continue;
        position[axis] = clamp(position[axis], -limit, limit);
        velocity[axis] *= kind === "spark" ? -0.4 : 0;
      }
      if (particle.remaining > 0) this.all[alive++] = particle;
    }
    this.all.length = alive;
  }

  #add(kind: ParticleKind, position: ReadonlyVec3, velocity: vec3, lifetime: number): void {
    if (this.all.length >= MAX_PARTICLES) return;
    this.all.push({
      serial: this.#born++,
      kind,
      position: vec3.copy([0, 0, 0], position),
      velocity,
      remaining: 1,
      lifetime,
    });
  }
}
