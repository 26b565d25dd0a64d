/** Balls on a table, in fixed steps, so that a shot ends alike at any frame rate. */
import { vec2, vec3 } from "gl-matrix";
import type { Shot } from "../../../common/game.ts";
import { difference, scaled, unit } from "../../geometry/vectors.ts";
import { Ball } from "./ball.ts";
import type { Constants } from "./constants.ts";
import { impact, timeToImpact } from "./impact.ts";
import {
  distanceTo,
  isOverBed,
  type Layout,
  layoutOf,
  mirrorOf,
  outlineOf,
  pocketAt,
  RAIL_REACH,
  RAIL_TOP,
  type Spot,
} from "./layout.ts";
import { createWorld } from "./load_physics.ts";
import type { PhysicsWorld } from "./physics_world.ts";
import { cushionReach, footSpot, freeSpot, headSpot } from "./placing.ts";
import { solidsOf } from "./solids.ts";
import { strike } from "./strike.ts";

export const STEP = 1e-3;
/** The furthest that the engine carries a ball at once, which is as deep as it can sink into anything. */
const STRIDE = 2.5e-4;
/** A ball this far below the bed, or this high above it, is out of play. */
const [LOWEST, HIGHEST] = [-0.09, 1];
/** A ball this near the bed has landed. The engine's 32-bit numbers could not bring it much nearer. */
const LANDED = 1e-6;

export class Table {
  /** By number. */
  balls: Ball[];
  /** Since the cue struck. */
  steps = 0;
  isMoving = false;
  /** The cue ball was potted, and has been put on the head spot for the player to move. */
  isInHand = false;
  #constants!: Constants;
  #layout!: Layout;
  #mirror?: Spot[];
  #engine?: PhysicsWorld;

  /** A ball without a spot has been potted. */
  constructor(spots: readonly (Spot | null)[], constants: Constants) {
    this.balls = spots.map((spot) => {
      const [x, z] = spot ?? [0, 0];
      return Object.assign(new Ball([x, 0, z]), { state: spot ? "playing" : "potted" });
    });
    this.configure(constants);
    this.#returnCueBall();
  }

  get constants(): Constants {
    return this.#constants;
  }

  get layout(): Layout {
    return this.#layout;
  }

  /** Of the balls in play. */
  get spots(): (Spot | null)[] {
    return this.balls.map(({ state, position: [x, , z] }) => state === "playing" ? [x, z] : null);
  }

  configure(constants: Constants): void {
    const mirror = mirrorOf(constants);
    const isRefitted = constants["ball.radius"] !== this.#constants?.["ball.radius"] ||
      layoutOf(constants) !== this.#layout || String(mirror && outlineOf(mirror)) !== String(this.#mirror);
    [this.#constants, this.#layout, this.#mirror] = [
      constants,
      layoutOf(constants),
      mirror && outlineOf(mirror),
    ];
    this.#dropEngine();
    if (isRefitted) this.#setDown();
  }

  fork(): Table {
    const { steps, isMoving, isInHand } = this;
    const copy = new Table([null], this.#constants);
    copy.#engine = this.#engine?.fork();
    return Object.assign(copy, { balls: this.balls.map((ball) => ball.fork()), steps, isMoving, isInHand });
  }

  shoot(shot: Shot): void {
    strike(this.balls[0], shot, this.#constants);
    [this.isMoving, this.isInHand, this.steps] = [true, false, 0];
  }

  /** False if it must wait for the engine. */
  step(): boolean {
    const engine = this.#engine ??= createWorld(solidsOf(this.#constants), this.#constants["ball.radius"]);
    if (!engine) return false;
    const playing = this.balls.filter((ball) => ball.state === "playing");
    for (const ball of playing) if (!ball.isAtRest) this.#accelerate(ball);
    for (let left = STEP; left > 0;) left -= this.#moveToNextImpact(playing, left, engine);
    for (const ball of playing) if (!ball.isAtRest) this.#judge(ball);
    const isOverdue = ++this.steps * STEP >= this.#constants["cloth.longestShot"];
    if (isOverdue || playing.every((ball) => ball.isAtRest)) this.#endShot();
    return true;
  }

  #accelerate(ball: Ball): void {
    ball.turn(scaled(ball.spin, STEP));
    this.#meetBed(ball);
    if (ball.isOnCloth) ball.rub(STEP, this.#constants);
    else ball.velocity[1] -= this.#constants["physics.gravity"] * STEP;
  }

  #isAboveBed({ position: [x, y, z] }: Ball): boolean {
    return y > 0 && isOverBed(this.#layout, x, z);
  }

  #meetBed(ball: Ball): void {
    const isTouching = ball.position[1] <= this.#constants["ball.radius"] + LANDED && this.#isAboveBed(ball);
    if (!isTouching) ball.isOnCloth = false;
    else if (!ball.isOnCloth || ball.velocity[1] !== 0) ball.land(this.#constants);
  }

  /** Returns the time that has passed. */
  #moveToNextImpact(playing: Ball[], longest: number, engine: PhysicsWorld): number {
    const radius = this.#constants["ball.radius"];
    const isStill = playing.map(({ velocity }) => vec3.squaredLength(velocity) === 0);
    const carried: Ball[] = [];
    let seconds = longest;
    playing.forEach((ball, index) => {
      if (isStill[index]) return;
      const { position, velocity } = ball;
      const [room, speed] = [this.#roomRound(ball), vec3.length(velocity)];
      if (room <= 0) carried.push(ball);
      seconds = Math.min(seconds, (Math.max(room, 0) + STRIDE) / speed);
      const isFalling = velocity[1] < 0 && position[1] > radius + LANDED;
      if (isFalling) seconds = Math.min(seconds, (radius - position[1]) / velocity[1]);
      for (let other = 0; other < playing.length; other++) {
        if (other > index || isStill[other]) {
          seconds = Math.min(seconds, timeToImpact(ball, playing[other], radius));
        }
      }
    });

    for (const ball of playing) {
      if (carried.includes(ball)) engine.carry(ball, seconds);
      else vec3.scaleAndAdd(ball.position, ball.position, ball.velocity, seconds);
    }
    const contact = {
      restitution: this.#constants["ball.restitution"],
      friction: this.#constants["ball.friction"],
    };
    playing.forEach((ball, index) => {
      if (isStill[index]) return;
      for (const other of playing) {
        if (other === ball || vec3.squaredDistance(ball.position, other.position) > 4 * radius * radius) {
          continue;
        }
        impact(ball, other, unit(difference(ball.position, other.position)), contact, radius);
      }
    });
    for (const ball of playing) if (ball.velocity[1] !== 0) this.#meetBed(ball);
    return seconds;
  }

  /** A ball can go at least this far before it touches one of the engine's solids. */
  #roomRound({ position: [x, y, z], isOnCloth }: Ball): number {
    const [radius, [length, width]] = [this.#constants["ball.radius"], this.#layout.reach];
    const within = Math.min(length - Math.abs(x), width - Math.abs(z));
    const reach = isOnCloth ? cushionReach(this.#constants) : radius;
    let room = Math.max(within - reach, y - RAIL_TOP - radius, -within - RAIL_REACH - radius);
    if (room <= 0 && y < RAIL_TOP) {
      // In a pocket's mouth or falling down it, a closer look spares the engine hundreds of calls.
      const pocket = pocketAt(this.#layout, x, z);
      const toJaws = Math.min(...this.#layout.cushions.map((cushion) => distanceTo(cushion, [x, z]))) - reach;
      if (isOnCloth) room = Math.min(toJaws, radius / 4);
      else if (pocket) {
        room = Math.min(toJaws, 0.95 * pocket.radius - vec2.distance(pocket.centre, [x, z]) - radius);
      }
    }
    return this.#mirror ? Math.min(room, distanceTo(this.#mirror, [x, z]) - radius) : room;
  }

  #judge(ball: Ball): void {
    const [x, y, z] = ball.position;
    const [length, width] = this.#layout.reach;
    const isOutside = Math.max(Math.abs(x) - length, Math.abs(z) - width) > 0.6;
    if (y > LOWEST && y < HIGHEST && !isOutside) return;
    ball.state = y <= LOWEST && pocketAt(this.#layout, x, z) ? "potted" : "off";
    ball.stop();
  }

  /** A cue ball that left the table is in hand, as a potted one is. Any other goes on the foot spot. */
  #endShot(): void {
    this.isMoving = false;
    this.#dropEngine();
    this.balls.forEach((ball, number) => {
      ball.stop();
      const [x, y, z] = ball.position;
      if (ball.state === "potted" || (ball.state === "playing" && ball.isOnCloth)) return;
      const isInPocket = y < RAIL_TOP && pocketAt(this.#layout, x, z);
      ball.state = number === 0 || isInPocket ? "potted" : "off";
    });
    for (const ball of this.balls.filter(({ state }) => state === "off")) {
      this.#put(ball, footSpot(this.#constants), this.spots.filter((spot) => spot !== null));
    }
    this.#returnCueBall();
  }

  #returnCueBall(): void {
    this.isInHand = this.balls[0].state !== "playing";
    if (this.isInHand) {
      this.#put(
        this.balls[0],
        headSpot(this.#constants),
        this.spots.filter((spot) => spot !== null),
      );
    }
  }

  /** Puts every ball on the cloth, clear of everything. */
  #setDown(): void {
    const taken: Spot[] = [];
    for (const [number, spot] of this.spots.entries()) {
      if (spot) taken.push(this.#put(this.balls[number], spot, taken));
    }
  }

  #put(ball: Ball, wanted: Spot, others: Spot[]): Spot {
    const [x, z] = freeSpot(wanted, others, this.#constants);
    vec3.set(ball.position, x, this.#constants["ball.radius"], z);
    Object.assign(ball, { state: "playing", isOnCloth: true });
    return [x, z];
  }

  #dropEngine(): void {
    this.#engine?.dispose();
    this.#engine = undefined;
  }
}
