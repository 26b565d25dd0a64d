import { parseCompilerLog } from "../../client/glsl/compiler_log.ts";
import { preprocess } from "../../client/glsl/preprocess.ts";
import { formatProblem } from "../../common/problem.ts";
import { assert, fc, holds } from "../support/checks.ts";

const MAIN = "void main() {}";
const run = (files, params?) => preprocess("a.frag", new Map(Object.entries(files)), params);
const problemsOf = (files) => run(files).problems.map(formatProblem).join("\n");
const parameterOf = (line) => run({ "a.frag": `${line}\n${MAIN}` }).parameters[0].parameter;

Deno.test("every line maps back to its own file and line, through any tree of includes", async () => {
  const lines = fc.array(
    fc.oneof(fc.constantFrom("code", "", "/* two\nlines */", "#version 300 es"), fc.nat(4)),
    { maxLength: 8 },
  );
  await holds(fc.property(fc.array(lines, { minLength: 5, maxLength: 5 }), (bodies) => {
    const name = (index) => index ? `lib/${index}.glsl` : "a.frag";
    const files = Object.fromEntries(bodies.map((body, index) => {
      const text = body.map((line) =>
        typeof line === "string" ? line : line > index ? `#include "${name(line)}"` : "code"
      );
      const numbered = [...text, "code"].join("\n").split("\n").map((line, at) =>
        line.replace("code", `int at_${index}_${at + 1};`)
      );
      return [name(index), `${numbered.join("\n")}\n${index ? "" : MAIN}`];
    }));
    const source = run(files);
    assert.deepEqual(source.problems, []);
    const marked = source.code.split("\n").flatMap((line, index) => {
      const [, file, number] = /at_(\d)_(\d+)/.exec(line) ?? [];
      if (file) assert.deepEqual(source.lines[index], { file: name(Number(file)), line: Number(number) });
      return file ? line : [];
    });
    assert.equal(new Set(marked).size, marked.length, "a file is included once");
  }));
});

Deno.test("annotations declare parameters", () => {
  assert.partialDeepStrictEqual(parameterOf("uniform float x; // @param 0.6 [0, 2 m] Help."), {
    kind: "number",
    default: 0.6,
    min: 0,
    max: 2,
    unit: "m",
    help: "Help.",
  });
  assert.partialDeepStrictEqual(parameterOf("// @param true On.\nuniform bool x;"), {
    kind: "switch",
    default: true,
  });
  assert.deepEqual(parameterOf("uniform vec3 x; // @color (1, 0.5, 0)").default, [1, 0.5, 0]);
  assert.deepEqual(parameterOf("uniform int x; // @menu b {a, b}").options, ["a", "b"]);
});

Deno.test("a choice is compiled in, on the same line", () => {
  const files = new Map([["a.frag", `const int n = 4; // @choice {4, 8}\n${MAIN}`]]);
  assert.match(preprocess("a.frag", files, { "a.n": 8 }).code, /const int n = int\(8\); *\nvoid/);
  assert.match(preprocess("a.frag", files, {}).code, /int\(4\)/);
});

Deno.test("mistakes are named at their line", () => {
  for (
    const [text, cause] of [
      ['\n#include "lib/mth.glsl"', /^a.frag:2: .*Did you mean "lib\/math.glsl"/],
      ['#include "b.glsl"', /^b.glsl:1: .*a.frag → b.glsl → a.frag/],
      [
        "\n\nuniform float x; // @param 5 [0, 2]",
        /^a.frag:3: The default of "a.x" must be a number from 0 to 2/,
      ],
      ["uniform float x; // @parm 1 [0, 2]", /Did you mean "@param"/],
      ["\nfloat\u00a0x;", /^a.frag:2: Column 6 has a no-break space/],
      ["#version 330", /only #version 300 es/],
      ["\n/* open", /^a.frag:2: This comment is never closed/],
    ]
  ) {
    assert.match(
      problemsOf({ "a.frag": `${text}\n${MAIN}`, "lib/math.glsl": "", "b.glsl": '#include "a.frag"' }),
      cause,
    );
  }
});

Deno.test("no text makes the preprocessor throw", async () => {
  const pieces = [
    "uniform ",
    "out ",
    "const ",
    "float ",
    "sampler2D ",
    "x",
    ";",
    "\n",
    "// @param ",
    "// @size ",
    "/*",
    "*/",
    "{",
    "}",
    "[",
    "]",
    "1",
    ",",
    "=",
    "#include ",
    '"',
  ];
  await holds(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }), (parts) => {
      const source = run({ "a.frag": parts.join("") });
      assert.equal(source.lines.length, source.code.split("\n").length - 1);
    }),
    500,
  );
});

Deno.test("the logs of three vendors are mapped, and a line that cannot be parsed is kept", () => {
  const source = run({ "a.frag": `#include "b.glsl"\n${MAIN}`, "b.glsl": "\nwrong" });
  const problems = parseCompilerLog(
    "ERROR: 0:4: one\n0:4(3): error: two\n0(4) : error three\nsomething else",
    source,
  );
  assert.deepEqual(problems.map(formatProblem), [
    "b.glsl:2: one",
    "b.glsl:2: two",
    "b.glsl:2: three",
    "a.frag:1: something else",
  ]);
});

Deno.test("a source that was kept from before an edit is the one that would be assembled anew", async () => {
  const paths = ["x.glsl", "dir/x.glsl", "y.glsl", "dir/y.glsl"];
  const texts = [undefined, "int one;", "int two;", '#include "y.glsl"'];
  const main = `#include "x.glsl"\n${MAIN}`;
  let unseen = 0;
  const edits = fc.array(fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...texts)), { size: "medium" });
  await holds(fc.property(edits, (edits) => {
    const files = new Map([["dir/a.frag", main]]);
    for (const [path, text] of edits) {
      if (text) files.set(path, text);
      else files.delete(path);
      const fresh = `dir/${unseen++}.frag`;
      const { code } = preprocess(fresh, new Map([...files, [fresh, main]]));
      assert.equal(preprocess("dir/a.frag", new Map(files)).code, code);
    }
  }));
});

Deno.test("@group gives the parameters below it another prefix", () => {
  const text =
    `uniform float a; // @param 1 [0, 2]\n// @group glow\nuniform float b; // @param 1 [0, 2]\n${MAIN}`;
  assert.deepEqual(run({ "a.frag": text }).parameters.map(({ key }) => key), ["a.a", "glow.b"]);
});
