import { strToU8, zipSync } from "fflate";
import { encodeFragment } from "../../common/link.ts";
import { assert } from "../support/checks.ts";
import { RAMP_EXERCISE, rampWith, TEACHERS_FILES } from "../support/lessons.ts";
import { builtIn, runTask, TestServer } from "../support/server.ts";

const answer = (name, body, exercise = {}) =>
  JSON.stringify({
    version: 1,
    name,
    time: "noon",
    document: {
      ...RAMP_EXERCISE,
      exercise: { ...RAMP_EXERCISE.exercise, ...exercise },
      shaders: { "ramp.frag": rampWith(body) },
    },
  });

Deno.test("grade writes a row for each hand-in, by the teacher's exercise, and names stay text", async () => {
  await using workspace = new TestServer();
  const files = {
    ...TEACHERS_FILES,
    "hand-ins/1.json": answer('=SUM(1,2) "李"', "return place[0];"),
    "hand-ins/2.json": answer("Lenient", "return 0.5 * place.x;", { tolerance: 0.9 }),
    "hand-ins/3.json": answer("Broken", "return nothing;"),
    "hand-ins/4.json": answer("Endless", "while (place.x > -1.0) place.x *= 0.5; return place.x;"),
    "hand-ins/5.json": answer("Inventor", "return 0.0;", { function: "main", start: "ramp = vec4(0);" }),
    "hand-ins/6.json": "{ cut off",
  };
  for (const [file, text] of Object.entries(files)) workspace.write(file, text);
  const { code, stderr } = await runTask("grade", ["--out", "marks.csv", "--dir", "."], workspace.folder);
  assert.equal(code, 0, stderr);
  const rows = workspace.read("marks.csv").trim().split("\r\n");
  const expected = [
    /^"name","exercise","result","distance","time","file","remark"$/,
    /^"'=SUM\(1,2\) ""李""","task","pass",0,"noon","1.json",""$/,
    /^"Lenient","task","fail",0\.(5|49|50)\d*,/,
    /^"Broken","task","fail","",.*ramp.frag:4: .*nothing/,
    /^"Endless","task","fail","",.*ramp.frag:4: .*loop/,
    /^"Inventor","","not graded",.*no such exercise/,
    /^"6","","not graded",.*"6.json",".+"$/,
  ];
  assert.equal(rows.length, expected.length);
  rows.forEach((row, at) => assert.match(row, expected[at]));
});

Deno.test("every file at any depth gets a row: links, shaders and what is neither", async () => {
  await using workspace = new TestServer();
  const answering = (text, more) => ({ ...RAMP_EXERCISE, shaders: { "ramp.frag": text, ...more } });
  const [right, wrong] = ["place[0]", "0.3"].map((value) => rampWith(`return ${value};`));
  const [good, bad] = [right, wrong].map((text) => `http://class.test/#${encodeFragment(answering(text))}`);
  const ggx = builtIn("shaders/brdf/microfacet.glsl");
  const submissions = [
    ["a.txt", `Dear teacher,\r\n> ${good.replace(/.{70}/g, "$&\r\n> ")}.\r\nThanks`, "task pass"],
    ["b.html", `<p><a href="${bad}">${bad.replace(/.{60}/g, "$&<wbr>")}</a></p>`, "task fail"],
    ["c.txt", good.slice(0, -9), " not graded .*cut off"],
    ["d_1234_ramp.frag", right, "task pass"],
    ["e.json", JSON.stringify({ ...RAMP_EXERCISE, shaders: {} }), "task fail .*no answer"],
    [
      "f.json",
      JSON.stringify(answering(`#include "mine/h.glsl"\n${rampWith("return own(place);")}`, {
        "mine/h.glsl": "float own(vec2 p) { return p.x; }",
      })),
      "task pass",
    ],
    [
      "g.json",
      JSON.stringify({ version: 1, base: "exercise-ggx", shaders: { "brdf/microfacet.glsl": ggx } }),
      "exercise-ggx pass",
    ],
    ["h.pdf", Uint8Array.of(0x25, 0x50, 0x44, 0x46, 0, 255), " not graded .*no Tumblebox link"],
    [
      "i.tumblebox",
      zipSync({
        "bundle.json": strToU8(JSON.stringify({ version: 1, document: answering(right), assets: [] })),
      }),
      "task pass",
    ],
    ["j.tumblebox", "PK, and no more", " not graded .*not a bundle"],
    ["李雷/week 1/answer.txt", good, "task pass"],
  ];
  for (const [file, text] of Object.entries(TEACHERS_FILES)) workspace.write(file, text);
  for (const [file, contents] of submissions) workspace.write(`in/${file}`, contents);
  // A folder of the table's name cannot be replaced, just as a table that Excel has open cannot.
  workspace.write("marks.csv/held", "");
  const { code, stdout } = await runTask(
    "grade",
    ["in", "--out", "marks.csv", "--dir", "."],
    workspace.folder,
  );
  assert.equal(code, 0);
  const [, ...rows] = Deno.readTextFileSync(/^Wrote (.*): /m.exec(stdout)[1]).trim().split("\r\n");
  assert.equal(rows.length, submissions.length);
  submissions.forEach(([file, , expected], at) => {
    const [, exercise, result, , , named, ...remark] = rows[at].replaceAll('"', "").split(",");
    assert.match(`${named} ${exercise} ${result} ${remark}`, new RegExp(`^${file} ${expected}`));
    assert.ok(stdout.includes(file), file);
  });
});
