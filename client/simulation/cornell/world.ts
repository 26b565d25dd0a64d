import { scaled, unit } from "../../geometry/vectors.ts";
import type { Body } from "./body.ts";
import type { Constants } from "./constants.ts";
import type { Hand } from "./hand.ts";
import { launchFireball, launchMarbles, placeTumblers } from "./launch.ts";
import { Particles } from "./particles.ts";
import type { Sphere } from "./sphere.ts";
import { areTouching, bounce, collideMarbles } from "./sphere_contacts.ts";
import { buildTumbler, Tumbler, type TumblerBuild } from "./tumbler.ts";
import { collideTumblers, collideWithWalls, stopHeadAtFloor } from "./tumbler_contacts.ts";

/** Separating one pair can press another together; a second round lets a push travel down a row. */
const CONTACT_ROUNDS = 2;

/** The simulation of the Cornell box, in fixed steps. */
export class World {
  tumblers: Tumbler[] = [];
  marbles: Sphere[] = [];
  fireball?: Sphere;
  particles: Particles;
  hand?: Hand;
  #constants!: Constants;
  #build!: TumblerBuild;
  /** How far the last step reaches past the time asked for, in seconds. */
  #lead = 0;

  constructor(constants: Constants) {
    this.particles = new Particles(3 * constants["physics.seed"] + 2);
    this.configure(constants);
  }

  get build(): TumblerBuild {
    return this.#build;
  }

  get lead(): number {
    return this.#lead;
  }

  /** An exact copy, with nothing in the hand. */
  fork(): World {
    const copy = new World(this.#constants);
    [copy.#build, copy.#lead] = [this.#build, this.#lead];
    copy.tumblers = this.tumblers.map((tumbler) =>
      new Tumbler(tumbler.position, this.#build).copyMotion(tumbler)
    );
    copy.marbles = this.marbles.map((marble) => marble.fork());
    copy.fireball = this.fireball?.fork();
    copy.particles = this.particles.fork();
    return copy;
  }

  /** Takes new constants, disturbing only the bodies whose start they describe. */
  configure(constants: Constants): void {
    const before: Constants | undefined = this.#constants;
    const changed = (...keys: (keyof Constants)[]): boolean =>
      keys.some((key) => before?.[key] !== constants[key]);
    this.#constants = constants;

    const reshaped = changed(
      "tumbler.bottomRadius",
      "tumbler.topRadius",
      "tumbler.halfAngle",
      "tumbler.mass",
    );
    if (reshaped) this.#build = buildTumbler(constants);
    const replaced = changed("tumbler.count", "tumbler.circle", "tumbler.tilt");
    if (replaced) this.tumblers = placeTumblers(this.#build, constants);
    if (reshaped || replaced || changed("room.halfWidth")) this.#fitTumblers();

    if (changed("cornell.marbles", "marble.count", "marble.minSpeed", "marble.maxSpeed", "physics.seed")) {
      this.marbles = constants["cornell.marbles"] ? launchMarbles(constants) : [];
    }
    for (const marble of this.marbles) {
      marble.radius = constants["marble.radius"];
      marble.mass = constants["marble.mass"];
      marble.gravity = constants["physics.gravity"];
    }

    if (changed("cornell.fireball", "physics.seed")) {
      this.fireball = constants["cornell.fireball"] ? launchFireball(constants) : undefined;
    }
    if (this.fireball && changed("cornell.fireball", "physics.seed", "fireball.speed")) {
      const heading = unit(this.fireball.velocity, launchFireball(constants).velocity);
      this.fireball.velocity = scaled(heading, constants["fireball.speed"]);
    }
    if (this.fireball) {
      this.fireball.radius = constants["fireball.radius"];
      this.fireball.mass = constants["fireball.mass"];
    }
  }

  /** Takes whole steps until `seconds` more have passed, so how time is divided changes nothing. */
  advance(seconds: number): void {
    const dt = 1 / this.#constants["physics.rate"];
    // The margin keeps rounding errors in the sum from costing an extra step.
    for (this.#lead -= seconds; this.#lead < -1e-4 * dt; this.#lead += dt) this.#step(dt);
  }

  /** Brings the held tumbler to the pointer while time stands still. */
  dragWhilePaused(): void {
    const hand = this.hand;
    if (!hand) return;
    const motions = this.tumblers.map(({ velocity, spin }) => ({ velocity, spin }));
    for (let step = 0; step < 200; step++) {
      hand.steer();
      hand.tumbler.move(1 / 240);
      this.#collideTumblers();
    }
    this.tumblers.forEach((tumbler, index) => Object.assign(tumbler, motions[index]).rememberPose());
    hand.tumbler.roll([0, 0, 0]);
  }

  #step(dt: number): void {
    const constants = this.#constants;
    const spheres = this.fireball ? [...this.marbles, this.fireball] : this.marbles;
    for (const body of [...this.tumblers, ...spheres] as Body[]) body.rememberPose();

    this.hand?.steer();
    for (const tumbler of this.tumblers) {
      if (!tumbler.held) tumbler.accelerate(dt, constants);
      tumbler.move(dt);
    }
    this.#collideTumblers();

    for (const sphere of spheres) sphere.fly(dt);
    collideMarbles(this.marbles);
    for (const marble of this.marbles) {
      bounce(marble, this.tumblers, constants);
      marble.settleEnergy();
    }
    if (this.fireball) this.#burn(this.fireball, dt);
    this.particles.step(dt, constants);
  }

  #burn(fireball: Sphere, dt: number): void {
    const constants = this.#constants;
    for (const hit of bounce(fireball, this.tumblers, constants)) this.particles.emitSparks(hit, constants);
    this.particles.emitFlames(fireball, dt, constants);
    const burnt = this.marbles.filter((marble) => areTouching(marble, fireball));
    for (const marble of burnt) this.particles.emitAsh(marble, constants);
    if (burnt.length > 0) this.marbles = this.marbles.filter((marble) => !burnt.includes(marble));
  }

  #collideTumblers(): void {
    const { tumblers } = this;
    const constants = this.#constants;
    for (let round = 0; round < CONTACT_ROUNDS; round++) {
      for (let first = 0; first < tumblers.length; first++) {
        for (let second = first + 1; second < tumblers.length; second++) {
          collideTumblers(tumblers[first], tumblers[second], constants["tumbler.restitution"]);
        }
      }
      for (const tumbler of tumblers) {
        stopHeadAtFloor(tumbler);
        collideWithWalls(tumbler, constants["room.halfWidth"], constants["tumbler.wallRestitution"]);
      }
    }
  }

  /** Stands the tumblers on the floor in their present shape, clear of the walls and of each other. */
  #fitTumblers(): void {
    for (const tumbler of this.tumblers) {
      tumbler.build = this.#build;
      tumbler.position[1] = this.#build.shape.bottomRadius - this.#constants["room.halfWidth"];
      tumbler.roll(tumbler.spin);
    }
    for (let round = 0; round < 20; round++) this.#collideTumblers();
    for (const tumbler of this.tumblers) tumbler.rememberPose();
  }
}
