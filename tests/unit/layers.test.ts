import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { CHECKOUT } from "../../server/checkout.ts";
import { assert } from "../support/checks.ts";
import { builtIn } from "../support/server.ts";

/** A folder may import from itself and from those of a lower rank. */
const RANKS = {
  common: 0,
  glsl: 1,
  geometry: 1,
  physics: 2,
  tracing: 2,
  gl: 2,
  panoramas: 1,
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
const layerOf = (file) => file.replace("client/", "").split("/")[0];

Deno.test("imports point one way", () => {
  const files = ["client", "common"].flatMap((folder) =>
    readdirSync(`${CHECKOUT}/${folder}`, { recursive: true }).map((name) =>
      `${folder}/${name.replaceAll("\\", "/")}`
    )
  );
  const imports = files.filter((file) => /\.tsx?$/.test(file)).flatMap((file) =>
    [...builtIn(file).matchAll(/from "(\.[^"]+)"/g)].map((
      [, target],
    ) => [file, posix.join(file, "..", target)])
  );
  assert.ok(imports.length > 100);
  const upward = imports.filter(([from, to]) =>
    layerOf(from) !== layerOf(to) && !(RANKS[layerOf(to)] < RANKS[layerOf(from)])
  );
  assert.deepEqual(upward, []);
});
