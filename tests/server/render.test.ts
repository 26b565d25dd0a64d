import { inflateSync } from "node:zlib";
import { encodeFragment } from "../../common/link.ts";
import { assert } from "../support/checks.ts";
import { runTask, TestServer } from "../support/server.ts";

const RAMP = `uniform float blue; // @param 0 [0, 1]
out vec4 ramp; // @replaces screen @format rgba32f
void main() { ramp = vec4(floor(gl_FragCoord.xy) / 5.0, blue, 1.0); }`;

Deno.test("render writes a file's buffer as PFM, and a link's as PNG", async () => {
  await using workspace = new TestServer();
  workspace.write("shaders/ramp.frag", RAMP);
  workspace.write("mine.json", '\ufeff// A comment\r\n{ "version": 1, "passes": ["ramp.frag"], }');
  const flags = ["--size", "3x2", "--frames", "1", "--dir", ".", "--set", "ramp.blue=0.6"];

  const first = await runTask(
    "render",
    ["mine.json", "--out", "a.pfm", "--buffer", "ramp", ...flags],
    workspace.folder,
  );
  assert.equal(first.code, 0, first.stderr);
  const pfm = Deno.readFileSync(workspace.path("a.pfm"));
  assert.equal(new TextDecoder().decode(pfm.subarray(0, 12)), "PF\n3 2\n-1.0\n");
  assert.deepEqual(new Float32Array(pfm.slice(-12).buffer), Float32Array.of(0.4, 0.2, 0.6));

  const link = `http://127.0.0.1/#${encodeFragment({ version: 1, passes: ["ramp.frag"] })}`;
  const second = await runTask("render", [link, "--out", "a.png", ...flags], workspace.folder);
  assert.equal(second.code, 0, second.stderr);
  const rows = inflateSync(Deno.readFileSync(workspace.path("a.png")).subarray(41, -16));
  assert.deepEqual(
    [...rows.subarray(1, 10)],
    [0, 51, 153, 51, 51, 153, 102, 51, 153],
    "the top row comes first",
  );
});

Deno.test("render exits with file:line: message, and writes nothing", async () => {
  await using workspace = new TestServer();
  workspace.write("wrong.json", '{\n"version": 1,\n"params": {\n"physics.gravity": -1 } }');
  workspace.write(
    "broken/shaders/pipeline/lighting/lambert.frag",
    "out vec4 lit;\nvoid main() {\n  lit = nothing;\n}",
  );
  for (
    const [args, cause] of [
      [["wrong.json"], /^.*wrong.json:4: "physics.gravity" must be a number from 0 to 30/],
      [["at-rest", "--dir", "broken"], /^pipeline\/lighting\/lambert.frag:3: .*nothing/],
      [["at-rst"], /^at-rst:1: There is no preset "at-rst". Did you mean "at-rest"/],
      [["--set", "gravity=1"], /^--set: There is no parameter "gravity". Did you mean "physics.gravity"/],
    ]
  ) {
    const { code, stderr } = await runTask(
      "render",
      [...args, "--out", "a.png", "--size", "8x8"],
      workspace.folder,
    );
    assert.equal(code, 1);
    assert.match(stderr, cause);
    assert.throws(() => workspace.read("a.png"));
  }
});
