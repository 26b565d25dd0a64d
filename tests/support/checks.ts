import * as fc from "fast-check";
import assert from "node:assert/strict";

export { assert, fc };

/** Every property runs from one seed, so a failure repeats. */
export function holds(property, numRuns = 100) {
  return fc.assert(property, { seed: 20, numRuns });
}

export function assertClose(actual: number, expected: number, tolerance: number, what = "value") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not ${expected} ± ${tolerance}`);
}

export function assertBelow(actual: number, limit: number, what = "value") {
  assert.ok(actual < limit, `${what} is ${actual}, not below ${limit}`);
}

export function assertAbove(actual: number, limit: number, what = "value") {
  assert.ok(actual > limit, `${what} is ${actual}, not above ${limit}`);
}

export const WANTS_FIGURES = Boolean(Deno.env.get("TUMBLEBOX_FIGURES"));

/** Prints a measured figure when TUMBLEBOX_FIGURES is set, and returns it. */
export function figure(what: string, value: number) {
  if (WANTS_FIGURES) console.log(`figure: ${what} = ${Number(value.toPrecision(4))}`);
  return value;
}

export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + (max - min) * step / 1e6);
