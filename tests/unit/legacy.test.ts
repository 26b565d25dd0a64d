/** When a released shader runs in place of the current one. tests/browser/overrides.test.ts checks the pictures. */
import { preprocess } from "../../client/glsl/preprocess.ts";
import { loadSources } from "../../client/graph/pass.ts";
import { predecessorOf } from "../../client/legacy/predecessors.ts";
import { isRetired } from "../../client/legacy/substitution.ts";
import { passesOf } from "../../client/render/description.ts";
import { schemaOf } from "../../client/render/schema.ts";
import { formatMessage } from "../../common/message.ts";
import { builtInShaders } from "../../tools/parameter_page.ts";
import { assert } from "../support/checks.ts";
import { descriptionOf, PRESET_DESCRIPTIONS } from "../support/descriptions.ts";
import { filesIn, SHADER_FILE } from "../support/sources.ts";

const PCF = { params: { "shadow.technique": "pcf" } };
const retiredIn = (description) => passesOf(description).map(({ fragment }) => fragment).filter(isRetired);
const appended = (path, text) => ({ [path]: builtInShaders.get(path) + text });

Deno.test("the retired files are just those in client/legacy/shaders", () => {
  const inFolder = filesIn(["client/legacy/shaders"], SHADER_FILE).map((file) => file.split("/shaders/")[1]);
  assert.deepEqual([...builtInShaders.keys()].filter(isRetired).sort(), inFolder);
});

Deno.test("no current shader includes a retired file", () => {
  const current = [...builtInShaders.keys()].filter((path) => !isRetired(path));
  const includesRetired = (path) =>
    preprocess(path, builtInShaders).files.some((file) => isRetired(file.path));
  // A released preset lists this one among its own passes, and those have no predecessor to fall back on.
  assert.deepEqual(current.filter(includesRetired), ["examples/shafts.frag"]);
});

Deno.test("an edit of a retired file brings back just the passes that use it, and says so", () => {
  assert.deepEqual([retiredIn(descriptionOf(PCF)), schemaOf(descriptionOf(PCF)).hints], [[], []]);
  const description = descriptionOf({ ...PCF, shaders: appended("shadow/pcf.frag", "// Mine.") });
  assert.deepEqual(retiredIn(description), ["shadow/pcf.frag"]);
  assert.match(formatMessage(schemaOf(description).hints[0]), /^shadow\/pcf\.frag is edited/);
});

Deno.test("a retired file that a lesson or an exercise is about runs unedited, with no notice", () => {
  const description = { ...descriptionOf(PCF), pinnedFiles: ["shadow/pcf.frag"] };
  assert.deepEqual([retiredIn(description), schemaOf(description).hints], [["shadow/pcf.frag"], []]);
});

Deno.test("a name that a user added to a released include never meets a newer one", () => {
  const withName = (name) =>
    retiredIn(descriptionOf({ shaders: appended("lib/math.glsl", `\nfloat ${name}() { return 1.0; }`) }));
  assert.deepEqual(withName("myOwnName"), []);
  assert.ok(withName("getLight").includes("light/light.frag"));
});

Deno.test("every pass has its predecessor's parameters, with their defaults and ranges", () => {
  let compared = 0;
  for (const description of PRESET_DESCRIPTIONS) {
    const keysOf = (passes) =>
      Object.fromEntries(passes.flatMap((pass) => {
        const { vertex, fragment } = loadSources(pass, builtInShaders, description.params);
        return [...vertex.parameters, ...fragment.parameters]
          .map(({ key, parameter: { help: _, ...meaning } }) => [key, meaning]);
      }));
    const current = passesOf(description);
    const released = current.map((pass) => predecessorOf(pass, description.scene) ?? pass);
    compared += released.filter(({ fragment }) => isRetired(fragment)).length;
    assert.partialDeepStrictEqual(keysOf(current), keysOf(released));
  }
  assert.ok(compared > 200);
});
