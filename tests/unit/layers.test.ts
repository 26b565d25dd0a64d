import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { CHECKOUT } from "../../server/checkout.ts";
import { assert } from "../support/checks.ts";
import { builtIn } from "../support/server.ts";

/** A folder of the client may import from itself and from those of a lower rank. */
const RANKS = {
  common: 0,
  glsl: 1,
  geometry: 1,
  panoramas: 1,
  physics: 2,
  tracing: 2,
  gl: 2,
  transfer: 3,
  models: 3,
  graph: 3,
  workers: 4,
  passes: 5,
  scenes: 5,
  app: 6,
  ui: 7,
  "main.ts": 8,
};
const PURE = ["common", "glsl", "geometry", "physics", "tracing"];
const layerOf = (file) => file.replace("client/", "").split("/")[0];

const filesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(`${CHECKOUT}/${folder}`, { recursive: true })
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`).filter((file) => /\.tsx?$/.test(file))
  );

const importsOf = (files) =>
  files.flatMap((file) =>
    [...builtIn(file).matchAll(/(?:from |import[ (])"(\.[^"]+)"/g)]
      .map(([, target]) => [file, posix.join(file, "..", target)])
  );

Deno.test("imports point one way", () => {
  const imports = importsOf(filesIn("client", "common"));
  assert.ok(imports.length > 100);
  const upward = imports.filter(([from, to]) =>
    layerOf(from) !== layerOf(to) && !(RANKS[layerOf(to)] < RANKS[layerOf(from)])
  );
  assert.deepEqual(upward, []);
});

Deno.test("the server imports nothing but itself and common", () => {
  const imports = importsOf(filesIn("server"));
  assert.ok(imports.length > 20);
  assert.deepEqual(imports.filter(([, to]) => !/^(server|common)\//.test(to)), []);
});

Deno.test("the pure folders use neither GL nor the page", () => {
  const pure = filesIn("client", "common").filter((file) => PURE.includes(layerOf(file)));
  const impure = /WebGL2Rendering|twgl|preact|HTML\w*Element|\bdocument\.(create|query|body)|\bDeno\./;
  assert.deepEqual(pure.filter((file) => impure.test(builtIn(file))), []);
});

Deno.test("every shader is short and narrow, and says at its top what it is", () => {
  const shaders = readdirSync(`${CHECKOUT}/shaders`, { recursive: true })
    .filter((name) => /\.(frag|vert|glsl)$/.test(name));
  const unfit = shaders.filter((name) => {
    const lines = builtIn(`shaders/${name}`).trimEnd().split(/\r?\n/);
    return !lines[0].startsWith("//") || lines.length > 120 || lines.some((line) => line.length > 110);
  });
  assert.deepEqual(unfit, []);
});
