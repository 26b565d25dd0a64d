/** `deno task docs` writes docs/parameters.md from the declarations of the parameters. */
import { join } from "node:path";
import { outlineOf } from "../client/app/outline.ts";
import { inline } from "../client/app/settings_text.ts";
import { SCENES } from "../client/scenes/scenes.ts";
import { describeRange, type ParameterTable } from "../common/parameters.ts";
import { shadersIn } from "../common/paths.ts";
import { CHECKOUT } from "../server/checkout.ts";
import { scanFolder } from "../server/scan.ts";

export const builtInShaders = shadersIn((await scanFolder(CHECKOUT)).texts);

export const allParameters: ParameterTable = Object.assign(
  {},
  ...[...SCENES.values()].map((scene) =>
    outlineOf({ scene, params: {}, extraPasses: [], shaders: builtInShaders, builtInShaders }).table
  ),
);

export function parameterPage(): string {
  const rows = Object.keys(allParameters).sort().map((key) => {
    const parameter = allParameters[key];
    return `| \`${key}\` | \`${inline(parameter.default)}\` | ${
      describeRange(parameter)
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
