/** `deno task docs` writes docs/parameters.md from the declarations of the parameters. */
import { join } from "node:path";
import { inline } from "../client/app/document/settings_text.ts";
import { schemaOf } from "../client/render/schema.ts";
import { SCENES } from "../client/scenes/scenes.ts";
import { formatMessage } from "../common/message.ts";
import { describeRange, type ParameterTable } from "../common/parameters.ts";
import { shadersIn } from "../common/paths.ts";
import { CHECKOUT } from "../server/checkout.ts";
import { checkoutFiles } from "./built_in.ts";

export const builtInFiles = checkoutFiles;
export const builtInShaders = shadersIn(builtInFiles);

/** By the name of the scene. */
export const parametersByScene = new Map(
  [...SCENES].map((
    [name, scene],
  ) => [
    name,
    schemaOf({
      scene: scene.describe({}),
      params: {},
      extraPasses: [],
      shaders: builtInShaders,
      builtInShaders,
    }, scene.groups).table,
  ]),
);

/** Where scenes share a key, the first scene's. */
export const allParameters: ParameterTable = Object.assign({}, ...[...parametersByScene.values()].reverse());

function defaultsOf(key: string): string {
  const usual = inline(allParameters[key].default);
  const others = [...parametersByScene].flatMap(([name, { [key]: parameter }]) =>
    parameter && inline(parameter.default) !== usual ? `\`${inline(parameter.default)}\` in \`${name}\`` : []
  );
  return [`\`${usual}\``, ...others].join("; ");
}

export function parameterPage(): string {
  const rows = Object.keys(allParameters).sort().map((key) => {
    const parameter = allParameters[key];
    return `| \`${key}\` | ${defaultsOf(key)} | ${
      formatMessage(describeRange(parameter))
    } | ${parameter.help} |`;
  });
  return [
    "# Parameters",
    "",
    "`deno task docs` writes this page from the declarations in `shaders/` and `client/`.",
    "",
    "| Key | Default | Takes | Does |",
    "|---|---|---|---|",
    ...rows,
    "",
  ].join("\n");
}

if (import.meta.main) await Deno.writeTextFile(join(CHECKOUT, "docs", "parameters.md"), parameterPage());
