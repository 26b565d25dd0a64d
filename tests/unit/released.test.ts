/** What has been released must keep working. The fixtures are added to, never changed. */
import { preprocess } from "../../client/glsl/preprocess.ts";
import { accepts } from "../../common/parameters.ts";
import { resolveDocument } from "../../common/presets.ts";
import { changesBetween } from "../../common/protocol.ts";
import { BUILT_IN } from "../../server/built_in.ts";
import { CHECKOUT } from "../../server/checkout.ts";
import { parseCommandLine } from "../../server/command_line.ts";
import { allParameters, builtInFiles, builtInShaders, parameterPage } from "../../tools/parameter_page.ts";
import { merged, NAMES_FILE, publicNames } from "../../tools/public_names.ts";
import { assert } from "../support/checks.ts";
import { builtIn, builtInIfAny } from "../support/server.ts";

const released = JSON.parse(builtIn(NAMES_FILE));
const today = publicNames();

Deno.test("every public name is listed: deno task names adds those that are new", () => {
  assert.deepEqual(released, JSON.parse(JSON.stringify(merged(released, today))));
});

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
    const given = preprocess(path, builtInShaders).files.flatMap((file) => today.includes[file.path]);
    assert.deepEqual(names.filter((name) => !given.includes(name)), [], path);
  }
});

Deno.test("every preset that a link can name as its base still means the same", () => {
  for (const [base, meaning] of Object.entries(released.bases)) {
    const { notes: _, ...document } = resolveDocument({ base }, builtInIfAny);
    assert.deepEqual(document, meaning);
  }
});

Deno.test("every released buffer is still written", () => {
  assert.deepEqual(released.written.filter((name) => !today.written.includes(name)), []);
});

Deno.test("every released command and flag is still taken", () => {
  const { tasks } = JSON.parse(builtIn("deno.json"));
  for (const line of released.commands) {
    const [name, ...args] = line.split(" ");
    assert.ok(name in tasks, name);
    if (args.length > 0) assert.equal(parseCommandLine([name, ...args], CHECKOUT).name, name);
  }
});

Deno.test("docs/parameters.md is what deno task docs writes", () => {
  assert.equal(builtIn("docs/parameters.md").replaceAll("\r", ""), parameterPage());
});

Deno.test("the built-in files are those of the checkout: deno task built-in makes them so", () => {
  assert.deepEqual(Object.keys(changesBetween(BUILT_IN, builtInFiles)), []);
});
