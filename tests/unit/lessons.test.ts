import { bodyOf } from "../../client/glsl/functions.ts";
import { directionsOf, lessonIn } from "../../common/lesson.ts";
import { InputError } from "../../common/problem.ts";
import { addressesOf } from "../../server/class/addresses.ts";
import { encodeCsv } from "../../server/csv.ts";
import { assert, fc, holds } from "../support/checks.ts";

const words = fc.stringMatching(/^[a-z$*][a-z $*]{0,12}[a-z]$/);

Deno.test("steps are found whatever the fences and line endings", () => {
  const step = fc.record({
    title: words,
    show: words,
    text: words,
    fence: fc.constantFrom("```", "~~~", "````"),
  });
  holds(fc.property(fc.array(step), fc.constantFrom("\n", "\r\n", " \n"), (steps, end) => {
    const lines = steps.flatMap(({ title, show, text, fence }) => [
      `${fence}step ${title}`,
      JSON.stringify({ show }),
      fence,
      text,
    ]);
    const found = lessonIn(["Start", "`````md", "```step Quoted", "```", "`````", ...lines].join(end)).steps;
    assert.deepEqual(
      found.map((step) => [step.title, directionsOf(step).show, step.text.trim()]),
      steps.map(({ title, show, text }) => [title, show, text]),
    );
  }));
});

Deno.test("any step gives directions or our own error", () => {
  const field = fc.constantFrom(
    "params",
    "show",
    "open",
    "play",
    "camera",
    "scene",
    "passes",
    "game",
    "pcf.taps",
  );
  const source = fc.oneof(
    fc.string(),
    fc.dictionary(field, fc.jsonValue()).map((step) => JSON.stringify(step)),
  );
  holds(
    fc.property(source, (source) => {
      try {
        assert.equal(typeof directionsOf({ source }), "object");
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    }),
    500,
  );
});

Deno.test("a function's body is found past its prototype, its calls and comments", () => {
  const text =
    "float f(int a);\n// float f() { no }\nvoid g() { if (f(1) > 0.0) {} }\nfloat f(int a) { { /* } */ } }";
  const { start, end } = bodyOf(text, "f");
  assert.equal(text.slice(start, end), " { /* } */ } ");
  assert.equal(bodyOf(text, "h"), undefined);
});

Deno.test("no text becomes a formula or another cell in a CSV", () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n", a') });
  holds(fc.property(text, (text) => {
    const [, cell] = new TextDecoder().decode(encodeCsv([[text, -1]])).match(/^"((?:[^"]|"")*)",-1\r\n$/);
    assert.doesNotMatch(cell, /^\s*[-=+@]/);
    assert.equal(cell.replace(/^'/, "").replaceAll('""', '"'), text);
  }));
});

Deno.test("the address for students is the local network's, and not a container's or the loopback", () => {
  const adapters = [["lo", "127.0.0.1"], ["docker0", "172.17.0.1"], ["wlan0", "192.168.1.7"]]
    .map(([name, address]) => ({ name, address, family: "IPv4" }));
  assert.deepEqual(addressesOf("0.0.0.0", 80, adapters), ["http://192.168.1.7:80/", "http://172.17.0.1:80/"]);
});
