import { vec3 } from "gl-matrix";
import { CONSTANTS } from "../../client/simulation/billiards/constants.ts";
import { layoutOf } from "../../client/simulation/billiards/layout.ts";
import { clearance } from "../../client/simulation/billiards/placing.ts";
import { Table } from "../../client/simulation/billiards/table.ts";
import { Random } from "../../common/random.ts";
import { constantsOf, energyOf, isRolling, RADIUS, runUntil, sent, shot } from "../support/billiards.ts";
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

const degreesOf = ([x, , z]) => Math.atan2(z, x) * 180 / Math.PI;
const usual = constantsOf();

Deno.test("sent at 2 m/s, a ball slides 0.499 m in 0.291 s, rolls at 5/7 of that speed, and stops on time", () => {
  const table = sent([[-0.9, 0]], [2, 0, 0]);
  const [ball] = table.balls;
  assertClose(figure("time of the slide", runUntil(table, () => isRolling(ball))), 0.291, 0.00291);
  assertClose(figure("length of the slide", ball.position[0] + 0.9), 0.499, 0.00499);
  assertClose(figure("share of the speed", ball.velocity[0] / 2), 5 / 7, 0.001);

  assertClose(runUntil(sent([[0, 0]], [0.2, 0, 0], [0, 0, -0.2 / RADIUS])), 0.2 / 0.0981, 0.002);
  assertClose(runUntil(sent([[0, 0]], [0, 0, 0], [0, 21.8, 0])), 2, 0.002);
});

Deno.test("a head-on hit passes on 0.975 of the speed, and a line passes the blow along", () => {
  const speedsIn = (gaps) => {
    const table = sent([[-2 * RADIUS - 1e-3, 0], ...gaps.map((gap, at) => [at * (2 * RADIUS + gap), 0])], [
      2,
      0,
      0,
    ]);
    table.step();
    return table.balls.map(({ velocity }) => velocity[0] / 2);
  };
  assertClose(figure("share passed on", speedsIn([0])[1]), 0.975, 0.002);
  for (const gap of [0, 1e-4]) {
    const [first, second, last] = speedsIn([gap, gap]);
    assertAbove(figure(`last of three, ${gap} m apart`, last), 0.9);
    assertBelow(figure("fastest of the others", Math.max(Math.abs(first), Math.abs(second))), 0.03);
  }
});

Deno.test("draw comes back, and follow runs on", () => {
  const [draw, stun, follow] = [-0.5, -0.15, 0.5].map((height) => {
    const table = shot([[-0.3, 0], [0, 0]], { speed: 2.2, tip: [0, height] });
    runUntil(table, () => table.balls[1].position[0] > 0.9);
    return figure(`cue ball after contact, tip at ${height}`, table.balls[0].position[0] + 2 * RADIUS);
  });
  assertBelow(draw, -0.08);
  assertClose(stun, 0, 0.04);
  assertAbove(follow, 0.1);
});

Deno.test("a cushion gives back 0.85 of the speed, and side spin sends the ball to that side", () => {
  for (const gap of [0.002, 0]) {
    for (const speed of [0.3, 3, 12]) {
      const table = sent([[usual["table.length"] / 2 - 0.027426 - gap, 0]], [speed, 0, 0], undefined, {
        "cloth.sliding": 0,
      });
      runUntil(table, () => table.balls[0].velocity[0] < 0);
      assertClose(-table.balls[0].velocity[0] / speed, 0.85, 0.02, `the rebound at ${speed} m/s`);
    }
  }
  const [left, none, right] = [-0.5, 0, 0.5].map((side) => {
    const table = shot([[0.6, 0]], { tip: [side, 0] });
    runUntil(table, () => table.balls[0].velocity[0] < 0);
    const [x, , z] = table.balls[0].velocity;
    return figure(`angle off the cushion, tip at ${side}`, degreesOf([-x, 0, z]));
  });
  assertAbove(right, 10);
  assertClose(left, -right, 0.1);
  assertClose(none, 0, 0.1);
});

Deno.test("a raised cue jumps one ball over another, and with side it swerves", () => {
  const jump = shot([[-0.6, 0], [-0.35, 0]], { speed: 3.5, elevation: 40 });
  let highest = 0;
  runUntil(
    jump,
    () => (highest = Math.max(highest, jump.balls[0].position[1]), jump.balls[0].position[0] > 0),
  );
  assertAbove(figure("height of a jump", highest - RADIUS), 2 * RADIUS);
  assert.deepEqual(jump.spots[1], [-0.35, 0]);

  const swerve = shot([[-0.6, 0]], { speed: 1.5, elevation: 35, tip: [0.5, 0] });
  runUntil(swerve, () => isRolling(swerve.balls[0]));
  assertAbove(figure("angle of a swerve", degreesOf(swerve.balls[0].velocity)), 10);
});

/** Mathavan, Jackson and Parkin 2014: speed and cut; then both speeds and both angles, once the balls roll. */
const COLLISIONS = [
  [1.539, 33.83, 0.914, 0.831, 31.93, 32.20],
  [1.032, 26.36, 0.520, 0.599, 32.45, 25.07],
  [1.364, 40.52, 0.917, 0.676, 29.91, 38.62],
  [1.731, 46.50, 1.28, 0.780, 27.32, 44.38],
  [0.942, 18.05, 0.383, 0.579, 29.47, 17.15],
];

Deno.test("five published collisions come out within 5% and 2 degrees", () => {
  const radius = 0.02625;
  const params = {
    "ball.radius": radius,
    "ball.mass": 0.1406,
    "ball.restitution": 0.89,
    "cloth.sliding": 0.21,
  };
  for (const [speed, cut, ...wanted] of COLLISIONS) {
    const object = [Math.cos, Math.sin].map((part) => 2 * radius * part(cut * Math.PI / 180));
    const table = sent([[-1e-4, 0], object], [speed, 0, 0], [0, 0, -speed / radius], params);
    const rolled = [];
    runUntil(
      table,
      () =>
        table.balls.map((ball, at) => isRolling(ball, radius) && (rolled[at] ??= [...ball.velocity])).every(
          Boolean,
        ),
    );
    rolled.forEach((velocity, at) => {
      assertClose(figure(`speed ${at} at ${cut}°, error`, vec3.length(velocity) / wanted[at] - 1), 0, 0.05);
      assertClose(
        figure(`angle ${at} at ${cut}°, error`, Math.abs(degreesOf(velocity)) - wanted[2 + at]),
        0,
        2,
      );
    });
  }
});

Deno.test("in 200 breaks energy never rises, nothing passes through anything, and all comes to rest", () => {
  const random = new Random(1);
  const worst = { rise: 0, intoBall: 0, intoCushion: 0, seconds: 0, potted: 0 };
  const [length, width] = layoutOf(usual).reach;
  for (let seed = 0; seed < 200; seed++) {
    const tip = [random.between(-0.4, 0.4), random.between(-0.4, 0.4)];
    const how = seed % 2 ? { speed: random.between(2, 9), tip } : { speed: 8.92 };
    const table = shot(undefined, { ...how, aim: random.between(-2, 2) }, { "rack.seed": seed });
    let before = Infinity;
    const seconds = runUntil(table, () => {
      const energy = table.balls.reduce((sum, ball) => sum + energyOf(ball), 0);
      [worst.rise, before] = [Math.max(worst.rise, usual["ball.mass"] * (energy - before)), energy];
      const playing = table.balls.filter(({ state }) => state === "playing");
      for (const ball of playing.filter((ball) => !ball.isAtRest)) {
        const [x, , z] = ball.position;
        for (const other of playing) {
          if (other !== ball) {
            worst.intoBall = Math.max(
              worst.intoBall,
              2 * RADIUS - vec3.distance(ball.position, other.position),
            );
          }
        }
        if (!ball.isOnCloth || Math.min(length - Math.abs(x), width - Math.abs(z)) > RADIUS) continue;
        worst.intoCushion = Math.max(worst.intoCushion, -clearance([x, z], [], usual));
      }
    });
    worst.seconds = Math.max(worst.seconds, seconds);
    worst.potted += table.spots.filter((spot) => !spot).length;
  }
  assertBelow(figure("largest rise of energy in a step, J", worst.rise), 1e-6);
  assertBelow(figure("deepest into a ball, m", worst.intoBall), 4e-4);
  assertBelow(figure("deepest into a cushion, m", worst.intoCushion), 4e-4);
  assertBelow(figure("longest break, s", worst.seconds), 20);
  assertAbove(figure("balls potted", worst.potted), 50);
});

Deno.test("every pocket takes a ball at any speed, and one that leaves the table comes back", () => {
  for (const { centre: [x, z], facing } of layoutOf(usual).pockets) {
    for (const speed of [0.4, 2, 9]) {
      const table = shot([[x - 0.3 * Math.cos(facing), z - 0.3 * Math.sin(facing)]], {
        speed,
        aim: facing * 180 / Math.PI,
      });
      let last;
      assertBelow(runUntil(table, () => void (last = [...table.balls[0].position])), 2);
      assertBelow(Math.hypot(last[0] - x, last[2] - z), 0.06);
      assertBelow(last[1], -0.08);
      assert.ok(table.isInHand);
    }
  }
  const table = sent([[-0.5, 0], [0, 0]], [0, 0, 0]);
  table.balls[1].velocity = [1, 3, 2];
  runUntil(table);
  assert.deepEqual(table.spots, [[-0.5, 0], [usual["table.length"] / 4, 0]]);
});

Deno.test("a fork, made in mid-shot, ends just as its original does", () => {
  const table = shot(undefined, { speed: 8 });
  runUntil(table, () => table.steps === 700);
  const fork = table.fork();
  for (const each of [table, fork]) runUntil(each);
  assert.deepEqual(fork.spots, table.spots);
});

function assertSound(table, constants) {
  assert.ok(table.balls.every((ball) => [...ball.position, ...ball.orientation].every(Number.isFinite)));
  const spots = table.spots.filter(Boolean);
  for (const spot of spots) {
    assertAbove(clearance(spot, spots.filter((other) => other !== spot), constants), -1e-3);
  }
}

Deno.test("absurd constants give no NaN, and every shot ends", () => {
  const lossless = Object.fromEntries(
    Object.keys(CONSTANTS).flatMap((key) =>
      /restitution/.test(key) ? [[key, 1]] : /friction|sliding|rolling|spinLoss/.test(key) ? [[key, 0]] : []
    ),
  );
  const ends = Object.entries(CONSTANTS).map((
    [key, p],
  ) => [key, p.kind === "switch" ? fc.boolean() : fc.constantFrom(p.min, p.max, p.default)]);
  const check = (params, how) => {
    const table = shot(undefined, { speed: 9, ...how }, { ...params, "cloth.longestShot": 4 });
    assertBelow(runUntil(table), 4.001);
    assertSound(table, constantsOf(params));
  };
  for (const gravity of [0, 9.81]) {
    for (const elevation of [0, 80]) check({ ...lossless, "physics.gravity": gravity }, { elevation });
  }
  const shots = fc.record({
    aim: between(-3, 3),
    elevation: fc.constantFrom(0, 0, 10),
    tip: fc.tuple(between(-0.6, 0.6), between(-0.6, 0.6)),
  });
  holds(fc.property(fc.record(Object.fromEntries(ends)), shots, check), 30);
});

Deno.test("balls that a document heaps up, or puts off the table, are laid clear of everything", () => {
  const spots = fc.array(fc.oneof(fc.constant([0.99, 0.5]), fc.tuple(between(-2, 2), between(-1, 1))), {
    minLength: 16,
    maxLength: 16,
  });
  const constants = constantsOf({ "billiards.mirror": true });
  holds(fc.property(spots, (spots) => assertSound(new Table(spots, constants), constants)), 20);
});
