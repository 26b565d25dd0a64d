/** `deno task built-in` makes today's shaders, presets and techniques the built-in ones: see server/built_in.ts. */
import { join } from "node:path";
import { CHECKOUT, RETIRED_FILES } from "../server/checkout.ts";
import { scanFolder } from "../server/scan.ts";

export const TECHNIQUES_FOLDER = "client/render/techniques";

export const checkoutFiles = {
  ...(await scanFolder(RETIRED_FILES)).texts,
  ...(await scanFolder(CHECKOUT)).texts,
};

export const techniqueFolders: string[] = [...Deno.readDirSync(join(CHECKOUT, TECHNIQUES_FOLDER))]
  .filter(({ isDirectory }) => isDirectory).map(({ name }) => name).sort();

/** A bundle can hold only what is imported by name. */
export function techniqueIndex(): string {
  return [
    "// deno task built-in writes this from the folders beside it.",
    'import type { Technique } from "../pipeline.ts";',
    ...techniqueFolders.map((name) => `import ${name} from "./${name}/technique.ts";`),
    "",
    "export const TECHNIQUES: readonly Technique[] = [",
    ...techniqueFolders.map((name) => `  ...${name},`),
    "];",
    "",
  ].join("\n");
}

if (import.meta.main) {
  await Deno.writeTextFile(
    join(CHECKOUT, "server", "built_in.json"),
    `${JSON.stringify(checkoutFiles, null, 1)}\n`,
  );
  await Deno.writeTextFile(join(CHECKOUT, TECHNIQUES_FOLDER, "index.ts"), techniqueIndex());
}
