import { assert } from "../support/checks.ts";
import { RAMP_EXERCISE, rampWith, TEACHERS_FILES } from "../support/lessons.ts";
import { runTask, TestServer } from "../support/server.ts";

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
    /^"","","not graded",.*"6.json",".+"$/,
  ];
  assert.equal(rows.length, expected.length);
  rows.forEach((row, at) => assert.match(row, expected[at]));
});
