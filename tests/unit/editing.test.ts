import { colorsIn, nudged, numberAt } from "../../client/glsl/literals.ts";
import { parseShaderFile } from "../../client/glsl/shader_file.ts";
import { symbolsAt } from "../../client/glsl/symbols.ts";
import { followEdit } from "../../client/glsl/watch.ts";
import { fittedRange } from "../../client/graph/view_settings.ts";
import { cornell } from "../../client/scenes/cornell/cornell.ts";
import { assert, between, fc, holds } from "../support/checks.ts";

Deno.test("a name means its innermost declaration, and locals end with their block", () => {
  const text = `// The gain.
const float x = 1.0;
struct Hit { float t; };
float f(float x, vec2 p) { Hit hit; float a = g(x, p), b; for (int i = 0; i < 2; i++) { ONE } TWO }
void main() { THREE }`;
  const file = parseShaderFile("a.frag", text);
  const seenAt = (mark) => symbolsAt(file, text.indexOf(mark), []);
  assert.deepEqual(seenAt("ONE").map(({ name }) => name), [
    "i",
    "b",
    "a",
    "hit",
    "p",
    "x",
    "x",
    "Hit",
    "f",
    "main",
  ]);
  assert.equal(seenAt("TWO")[0].name, "b");
  assert.partialDeepStrictEqual(seenAt("THREE")[0], {
    signature: "const float x = 1.0",
    help: "The gain.",
    line: 2,
    column: 13,
  });
});

Deno.test("a number is found with its sign, but not inside a name or after a subtraction", () => {
  const found = (line) => {
    const span = numberAt(line.replace("|", ""), line.indexOf("|"));
    return span && line.replace("|", "").slice(span.start, span.end);
  };
  assert.deepEqual(["f(-0.|5)", "a -0.|5", "vec|3(x)", "1e-|4", "x = .5|;"].map(found), [
    "-0.5",
    "0.5",
    undefined,
    undefined,
    ".5",
  ]);
});

Deno.test("dragging never turns a float into an int, nor an int into a float", async () => {
  await holds(
    fc.property(
      fc.stringMatching(/^-?[1-9]?\d(\.\d{0,4})?$/),
      fc.integer({ min: -999, max: 999 }),
      (literal, steps) => {
        const moved = nudged(literal, steps);
        assert.equal(moved.includes("."), literal.includes("."));
        assert.equal(Math.sign(Number(moved) - Number(literal)) + 0, Math.sign(steps));
      },
    ),
  );
});

Deno.test("colours are told from directions", () => {
  const lines = [
    "vec3(0.6, 0.1, 0.2)",
    "tint = vec3(1, 0, 0)",
    "up = vec3(0, 1, 0)",
    "normalize(vec3(0.5, 0.5, 0.1))",
    "vec3(0.5, 2.5, 0.1)",
  ];
  assert.deepEqual(lines.map((line) => colorsIn(line).length), [1, 1, 0, 0, 0]);
});

Deno.test("a watch stays on its expression through edits before and after it", async () => {
  const code = fc.stringMatching(/^[a-c ;\n]{0,12}$/);
  await holds(
    fc.property(code, code, code, code, (before, after, newBefore, newAfter) => {
      const watch = {
        path: "a",
        text: `${before}\nX + Y${after}`,
        start: before.length + 1,
        end: before.length + 6,
      };
      const { text, start, end } = followEdit(watch, `${newBefore}\nX + Y${newAfter}`);
      assert.equal(text.slice(start, end), "X + Y");
    }),
    300,
  );
});

Deno.test("a fitted range leaves out NaN and infinity, and is never empty", () => {
  const range = (values, view = "light") =>
    fittedRange(Float32Array.from(values.flatMap((v) => [v, v, v, 9])), { view }, [1, 10]);
  assert.deepEqual([range([2, NaN, 5, Infinity]), range([3]), range([0]), range([-0.5, 0.25], "signed")], [
    [2, 5],
    [0, 6],
    [0, 1],
    [-0.5, 0.5],
  ]);
});

Deno.test("a fork of the simulation goes exactly the way of its original, and leaves it alone", async () => {
  await holds(
    fc.property(between(0, 2), (seconds) => {
      const [original, witness] = [0, 1].map(() =>
        cornell.simulate({ "cornell.marbles": true, "cornell.fireball": true })
      );
      for (const simulation of [original, witness]) simulation.advance(seconds);
      const fork = original.fork();
      for (const simulation of [fork, original, witness]) simulation.advance(0.3);
      const seen = (simulation) =>
        simulation.scene().objects.map((
          { matrix, previousMatrix, material },
        ) => [matrix, previousMatrix, material]);
      assert.deepEqual([seen(fork), seen(original)], [seen(witness), seen(witness)]);
    }),
    5,
  );
});
