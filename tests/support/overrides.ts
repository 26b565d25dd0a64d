/**
 * Makes a visible change to a shader's text, switched by a parameter so that both pictures come from one program.
 * It uses nothing of the client, which is what it is there to check.
 */
import { builtIn } from "./server.ts";

export const RELEASED_SHADERS = JSON.parse(builtIn("tests/fixtures/v1/released-shaders.json"));

/** The switch's uniform. A source that has this name was made from the override. */
export const MARK = "overrideIsOn";

const BASIC_TYPE = String.raw`void|bool|u?int|float|[biu]?vec[234]|mat[234]`;

const CHANGES = {
  /** The shader draws nothing. */
  main: (text, path) =>
    text.replace(
      /^void main\(\) \{/m,
      /\.vert$/.test(path) || text.includes("gl_Position")
        ? `$& if (${MARK}) { gl_Position = vec4(2.0, 2.0, 2.0, 1.0); return; }`
        : `$& if (${MARK}) discard;`,
    ),
  /** Every output of a fragment shader is `value`. */
  outputs: (text, _path, value) => {
    const outs = [...text.matchAll(/^(?:layout\(.*\) )?out (\w+) (\w+);/gm)];
    const fills = outs.map(([, type, name]) => `${name} = ${type}(${value});`);
    return text.replace(/^void main\(\) \{/m, `$& if (${MARK}) { ${fills.join(" ")} return; }`);
  },
  /** Every function returns `value` at once, and so do its `out` vectors. */
  functions: (text, _path, value) =>
    text.replace(
      new RegExp(String.raw`^(${BASIC_TYPE}) (?!main\b)\w+\(([^)]*)\) \{`, "gm"),
      (head, type, list) => {
        const outs = [...list.matchAll(/\bout (vec\d) (\w+)/g)].map(([, kind, name]) =>
          `${name} = ${kind}(${value});`
        );
        return `${head} if (${MARK}) { ${outs.join(" ")} return ${
          type === "void" ? "" : `${type}(${value})`
        }; }`;
      },
    ),
  /** Whoever includes the file finds this variable halved. */
  halve: (text, _path, name) => `${text}#define ${name} (${name} * (${MARK} ? 0.5 : 1.0))\n`,
  none: (text) => text,
};

/** `change` is a key of CHANGES, perhaps with its argument after a space; or some words, and what replaces them. */
export function overriding(document, path, change, isOn) {
  const released = RELEASED_SHADERS[path];
  const [kind, argument] = Array.isArray(change) ? [] : change.split(" ");
  const changed = kind
    ? CHANGES[kind](released, path, argument)
    : isOn
    ? released.replace(...change)
    : released;
  const text = `uniform bool ${MARK}; // @param false\n${changed}`;
  const key = `${path.replace(/^.*\/|\.\w+$/g, "")}.${MARK}`;
  return {
    ...document,
    shaders: { ...document.shaders, [path]: text },
    params: { ...document.params, [key]: isOn },
  };
}

/** Runs in the page. Counts in `marked` the shaders with `MARK` that the driver has compiled without an error. */
export function countMarked() {
  const { compileShader } = WebGL2RenderingContext.prototype;
  globalThis.marked = 0;
  WebGL2RenderingContext.prototype.compileShader = function (shader) {
    compileShader.call(this, shader);
    const isMarked = this.getShaderSource(shader).includes("overrideIsOn");
    if (isMarked && this.getShaderParameter(shader, this.COMPILE_STATUS)) globalThis.marked++;
  };
}
