/** What has been released must keep working. The fixtures are added to, never changed. */
import { accepts } from "../../common/parameters.ts";
import { resolveDocument } from "../../common/presets.ts";
import { allParameters, builtInShaders, parameterPage } from "../../tools/parameter_page.ts";
import { preprocess } from "../../client/glsl/preprocess.ts";
import { assert } from "../support/checks.ts";
import { builtIn, builtInIfAny } from "../support/server.ts";

const released = JSON.parse(builtIn("tests/fixtures/v1/names.json"));

Deno.test("every released parameter still takes the values that it took", () => {
  for (const [key, values] of Object.entries(released.parameters)) {
    for (const value of values) {
      assert.ok(allParameters[key] && accepts(allParameters[key], value), `${key} = ${value}`);
    }
  }
});

Deno.test("every released include still gives the names that it gave", () => {
  for (const [path, names] of Object.entries(released.includes)) {
    assert.ok(builtInShaders.has(path), path);
    const { code } = preprocess(path, builtInShaders);
    for (const name of names) assert.match(code, new RegExp(`\\w ${name}\\b`), `${name} in ${path}`);
  }
});

Deno.test("every preset that a link can name as its base still means the same", () => {
  for (const [base, meaning] of Object.entries(released.bases)) {
    const { notes: _, ...document } = resolveDocument({ base }, builtInIfAny);
    assert.deepEqual(document, meaning);
  }
});

Deno.test("docs/parameters.md is what deno task docs writes", () => {
  assert.equal(builtIn("docs/parameters.md").replaceAll("\r", ""), parameterPage());
});
