import { unrotated } from "../../client/geometry/vectors.ts";
import { CONSTANTS } from "../../client/simulation/cornell/constants.ts";
import { buildTumbler, Tumbler } from "../../client/simulation/cornell/tumbler.ts";
import { collideTumblers } from "../../client/simulation/cornell/tumbler_contacts.ts";
import { World } from "../../client/simulation/cornell/world.ts";
import { valuesOf } from "../../common/parameters.ts";
import {
  assert,
  assertAbove,
  assertBelow,
  assertClose,
  between,
  fc,
  figure,
  holds,
} from "../support/checks.ts";

const constants = (params = {}) => valuesOf(CONSTANTS, params);
const worldWith = (params = {}) => new World(constants(params));
const tilt = (tumbler) => Math.acos(Math.min(1, tumbler.axis[1]));
const energy = ({ marbles }) =>
  marbles.reduce(
    (sum, m) => sum + m.mass * (Math.hypot(...m.velocity) ** 2 / 2 + m.gravity * m.position[1]),
    0,
  );

function assertInside({ marbles, fireball, tumblers }, halfWidth = 1) {
  const spheres = [...marbles, ...fireball ? [fireball] : []].map(({ position, radius }) => ({
    centre: position,
    radius,
  }));
  for (const { centre, radius } of [...spheres, ...tumblers.flatMap((tumbler) => tumbler.spheres())]) {
    assertBelow(Math.max(...centre.map(Math.abs)) + radius, halfWidth + 1e-6, "a body's reach");
  }
}

Deno.test("over 60 s the marbles keep their energy and nothing leaves the room", () => {
  const world = worldWith({ "cornell.marbles": true });
  const start = energy(world);
  let drift = 0;
  for (let frame = 0; frame < 3600; frame++) {
    world.advance(1 / 60);
    assertInside(world);
    drift = Math.max(drift, Math.abs(energy(world) / start - 1));
  }
  assertBelow(figure("largest drift of the marbles' energy", drift), 0.005);
  assert.ok(world.tumblers.some((tumbler) => tilt(tumbler) > 0.01), "the marbles rock the tumblers");
});

Deno.test("a tilted tumbler comes to rest upright", () => {
  for (const degrees of [10, 45, 90]) {
    const world = worldWith({ "tumbler.count": 1, "tumbler.circle": 0, "tumbler.tilt": degrees });
    assertClose(tilt(world.tumblers[0]), degrees * Math.PI / 180, 1e-6);
    world.advance(60);
    assertBelow(figure(`tilt in radians after 60 s from ${degrees}°`, tilt(world.tumblers[0])), 1e-3);
    assertBelow(Math.hypot(...world.tumblers[0].spin), 1e-3);
  }
});

Deno.test("small rocking has the period of a pendulum that rolls", () => {
  const world = worldWith({
    "tumbler.count": 1,
    "tumbler.circle": 0,
    "tumbler.tilt": 2,
    "tumbler.friction": 0,
  });
  const start = world.tumblers[0].axis[0];
  let time = 0;
  for (; world.tumblers[0].axis[0] * start > 0; time += 1 / 240) world.advance(1 / 240);
  // The force k acts 1 + b above the floor, on the moment of inertia about the point of contact.
  assertClose(4 * time, 2 * Math.PI * Math.sqrt((0.134946 + 5 * 0.2 ** 2) / 1.2), 0.02);
});

Deno.test("30 and 144 frames a second give the same motion", () => {
  const [slow, fast] = [30, 144].map((rate) => {
    const world = worldWith({ "cornell.marbles": true, "tumbler.tilt": 30 });
    for (let frame = 0; frame < 60 * rate; frame++) world.advance(1 / rate);
    return [...world.tumblers, ...world.marbles].map((
      { position, velocity, orientation },
    ) => [position, velocity, orientation]);
  });
  assert.deepEqual(slow, fast);
});

Deno.test("whatever the constants, bodies stay in the room", async () => {
  const keys = Object.keys(CONSTANTS).filter((key) => /^(physics|room|tumbler|marble|fireball)\./.test(key));
  const values = Object.fromEntries(keys.map((key) => {
    const { min, max, integer } = CONSTANTS[key];
    return [key, integer ? fc.integer({ min, max: Math.min(max, 100) }) : between(min, max)];
  }));
  await holds(
    fc.property(fc.record(values, { requiredKeys: [] }), (params) => {
      const world = worldWith({
        ...params,
        "cornell.marbles": true,
        "cornell.fireball": true,
        "spark.count": 1,
      });
      for (let frame = 0; frame < 30; frame++) {
        world.advance(1 / 20);
        assertInside(world, params["room.halfWidth"] ?? 1);
      }
    }),
    25,
  );
});

Deno.test("a collision of tumblers never adds energy", async () => {
  const build = buildTumbler(constants());
  const spins = fc.tuple(between(-4, 4), between(-4, 4), between(-4, 4));
  let collisions = 0;
  await holds(fc.property(between(0.25, 0.4), spins, spins, spins, (gap, turn, ...rolls) => {
    const pair = [new Tumbler([0, -0.8, 0], build), new Tumbler([gap, -0.8, 0.02], build)];
    pair[0].turn(turn.map((angle) => angle / 5));
    pair.forEach((tumbler, index) => tumbler.roll(rolls[index]));
    const energyOf = ({ spin, orientation, velocity }) => {
      const turning = unrotated(spin, orientation).map((rate, axis) => build.inertia[axis] * rate ** 2);
      return (build.mass * Math.hypot(...velocity) ** 2 + turning[0] + turning[1] + turning[2]) / 2;
    };
    const total = () => energyOf(pair[0]) + energyOf(pair[1]);
    const before = total();
    collideTumblers(pair[0], pair[1], 0.9);
    assertBelow(total(), before + 1e-9);
    if (total() < before - 1e-9) collisions++;
  }));
  assertAbove(collisions, 20);
});

Deno.test("tumblers that meet head on part at the restitution times their closing speed", () => {
  const build = buildTumbler(constants());
  const [first, second] = [new Tumbler([0, -0.8, 0], build), new Tumbler([0.399, -0.8, 0], build)];
  first.roll([0, 0, -5]);
  collideTumblers(first, second, 0.9);
  assertClose(second.velocity[0] - first.velocity[0], 0.9, 1e-6);
});

Deno.test("a tumbler leaves a wall at half its speed, still rolling", () => {
  const world = worldWith({
    "tumbler.count": 1,
    "tumbler.circle": 0,
    "tumbler.righting": 0,
    "tumbler.friction": 0,
  });
  const [tumbler] = world.tumblers;
  tumbler.position[0] = 0.79;
  tumbler.roll([0, 0, -5]);
  world.advance(0.05);
  assertClose(tumbler.velocity[0], -0.5, 1e-6);
  assertClose(tumbler.velocity[0], -0.2 * tumbler.spin[2], 1e-9);
});

Deno.test("a marble takes on the material of the wall that it hits, and rolls off it", () => {
  const world = worldWith({ "cornell.marbles": true, "marble.count": 1, "physics.gravity": 0 });
  const [marble] = world.marbles;
  Object.assign(marble.position, [-0.9, 0, 0]);
  marble.velocity = [-1, 0.3, 0];
  world.advance(0.1);
  assert.equal(marble.surface, "left");
  assertClose(
    Math.hypot(...marble.velocityAt([marble.position[0] - 0.06, ...marble.position.slice(1)]).slice(1)),
    0,
    1e-9,
  );
});

Deno.test("the fireball keeps its speed, burns marbles and makes all three kinds of particle", () => {
  const world = worldWith({ "cornell.marbles": true, "cornell.fireball": true });
  const kinds = new Set();
  for (let frame = 0; frame < 300; frame++) {
    world.advance(1 / 60);
    for (const { kind } of world.particles.all) kinds.add(kind);
  }
  assert.deepEqual([...kinds].sort(), ["ash", "flame", "spark"]);
  assertBelow(world.marbles.length, 30);
  assertClose(Math.hypot(...world.fireball.velocity), 2, 1e-9);
  assertClose(world.particles.all.filter(({ kind }) => kind === "flame").length, 400 * 0.45, 3);
});
