import { AutoQuality } from "../../client/app/playback/auto_quality.ts";
import { assert, assertBelow } from "../support/checks.ts";

/** The levels that it goes through in ten minutes on a machine with these frame times. */
function levelsWith(frameSeconds) {
  const auto = new AutoQuality();
  const levels = ["high"];
  for (let time = 0; time < 600;) {
    const seconds = frameSeconds(auto.level.value, time);
    auto.record(seconds);
    time += seconds;
    if (auto.level.value !== levels.at(-1)) levels.push(auto.level.value);
  }
  return levels;
}

Deno.test("a slow machine steps down to the first level that keeps up", () => {
  assert.deepEqual(levelsWith((level) => ({ high: 0.06, medium: 0.03, low: 0.016 })[level]), [
    "high",
    "medium",
  ]);
});

Deno.test("a hitch now and then changes nothing", () => {
  assert.deepEqual(levelsWith((_, time) => time % 5 < 0.02 ? 0.5 : 1 / 60), ["high"]);
});

Deno.test("it steps up again once the load has passed", () => {
  assert.deepEqual(levelsWith((_, time) => time < 3 ? 0.1 : 1 / 60), [
    "high",
    "medium",
    "low",
    "medium",
    "high",
  ]);
});

Deno.test("between a level that is too slow and one that is smooth, it settles", () => {
  assertBelow(levelsWith((level) => level === "high" ? 0.05 : 1 / 60).length, 9);
});
