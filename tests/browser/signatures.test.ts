/** A user's shader may call anything that a released include gave, with the types that it had then. */
import { preprocess } from "../../client/glsl/preprocess.ts";
import { builtInShaders } from "../../tools/parameter_page.ts";
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, figure } from "../support/checks.ts";
import { RELEASED_SHADERS } from "../support/overrides.ts";

const rig = useBrowser();
/** What some includes take from the page, or from the file before them. */
const GIVEN = "#define HAS_LAYERS 1\nvoid mainImage(out vec4 color, vec2 pixel) {}\n";

/** A function for each function, struct, uniform and constant of `text`, which uses it as it is declared there. */
function callersOf(text) {
  const code = text.replace(/\/\/.*/g, "");
  const taking = (parameters, body) => (at) => `void caller${at}(${parameters}) { ${body} }`;
  const uses = [];
  for (const [, type, name, parameters] of code.matchAll(/^(\w+) (?!main\b)(\w+)\(([^)]*)\) \{/gm)) {
    const call = `${name}(${
      [...parameters.matchAll(/(\w+)(?:\[\w*\])?\s*(?:,|$)/g)].map(([, each]) => each)
    });`;
    uses.push(taking(parameters, type === "void" ? call : `${type} returned = ${call}`));
  }
  for (const [head, type] of code.matchAll(/^(\w+) \w+\([^)]*\)(?=;)/gm)) {
    // The includer defines it.
    uses.push(() => `${head} { ${type === "void" ? "" : `${type} any; return any;`} }`);
  }
  for (const [, type, fields] of code.matchAll(/^struct (\w+) \{([^}]*)\}/gm)) {
    const names = [...fields.matchAll(/(\w+)(?:\[\w*\])?\s*[,;]/g)].map(([, name]) => name);
    const copies = names.map((name) => `${name} = made.${name};`).join(" ");
    uses.push(taking("", `${fields.replaceAll("\n", " ")} ${type} made = ${type}(${names}); ${copies}`));
  }
  for (
    const [, type, name, size = ""] of code.matchAll(/^(?:uniform|const) (?:highp )?(\w+) (\w+)(\[\w+\])?/gm)
  ) {
    uses.push((at) => `void taker${at}(${type} value${size}) {} ${taking("", `taker${at}(${name});`)(at)}`);
  }
  return uses.map((use, at) => use(at));
}

Deno.test("every function, struct and uniform of a released include can be used as it was declared", async () => {
  await using page = await rig.browser.newPage();
  const sources = {};
  let count = 0;
  for (const [path, text] of Object.entries(RELEASED_SHADERS).filter(([path]) => path.endsWith(".glsl"))) {
    const callers = callersOf(text);
    count += callers.length;
    const caller = `${GIVEN}#include "${path}"\n${callers.join("\n")}\n`;
    sources[path] = ["caller.vert", "caller.frag"].map((name) => {
      const { code } = preprocess(name, new Map(builtInShaders).set(name, caller));
      return code.includes("void main(") ? code : `${code}\nvoid main() {}`;
    });
  }
  const errors = await page.evaluate((sources) => {
    const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
    const logOf = (stage, code) => {
      const shader = gl.createShader(stage);
      gl.shaderSource(shader, code);
      gl.compileShader(shader);
      return gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? "" : gl.getShaderInfoLog(shader);
    };
    return Object.entries(sources).flatMap(([path, [vertex, fragment]]) => {
      const logs = [logOf(gl.VERTEX_SHADER, vertex), logOf(gl.FRAGMENT_SHADER, fragment)];
      return logs.every(Boolean) ? `${path}: ${logs.join("")}` : [];
    });
  }, sources);
  assert.deepEqual(errors, []);
  assertAbove(figure("callers", count), 400);
});
