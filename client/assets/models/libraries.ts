/** Finds the definitions of the materials that an OBJ uses. */
import { msg } from "../../../common/message.ts";
import { fileName, fileStem } from "../../../common/paths.ts";
import { quote } from "../../../common/problem.ts";
import type { Finder } from "./finder.ts";
import { type Definition, parseMtl } from "./mtl.ts";
import { type Name, NameIndex } from "./names.ts";
import type { Obj } from "./obj.ts";
import type { Source } from "./sources.ts";
import type { Warnings } from "./warnings.ts";

export interface Defined {
  definition: Definition;
  library: Source;
}

/** One for each of `materials`. Where a name is defined twice, the first holds. */
export async function findDefinitions(
  { libraries, materials, isFromBlender }: Obj,
  finder: Finder,
  warnings: Warnings,
): Promise<(Defined | undefined)[]> {
  const index = new NameIndex<Defined>();
  const opened = new Set<Source>();
  const open = async (library: Source | undefined): Promise<void> => {
    if (!library || opened.has(library)) return;
    opened.add(library);
    for (const definition of parseMtl(library.path, await library.read(), warnings)) {
      definition.isFromBlender ||= isFromBlender;
      index.add(definition.name, { definition, library });
    }
  };

  for (const line of libraries) {
    const isOneName = !/\.mtl["']?\s/i.test(line.name[0]) && finder.find(line.name, finder.obj);
    for (const name of isOneName ? [line.name] : namesIn(line.name)) {
      const library = finder.find(name, finder.obj);
      if (!library) warnings.add(line, msg("mtl.missingLibrary", { name: quotePath(name[0]) }));
      await open(library);
    }
  }
  // Renaming both files leaves the old name inside the OBJ.
  if (materials.some(({ name }) => name[0] && index.find(name).length === 0)) {
    await open(finder.find(finder.obj.spellings.map((path) => `${fileStem(path)}.mtl`), finder.obj));
  }

  return materials.map((material) => {
    const [defined] = index.find(material.name);
    if (!defined && material.name[0]) {
      warnings.add(material, msg("mtl.undefinedMaterial", { name: quote(material.name[0]) }));
    }
    return defined;
  });
}

/** As it was typed, since `quote` would double its backslashes and cut off its end. */
export function quotePath(path: string): string {
  return `"${path.length > 120 ? `.../${fileName(path.replaceAll("\\", "/")).slice(-120)}` : path}"`;
}

/** Names may hold spaces, escaped or not, so it is the extension that ends one. */
function namesIn(line: Name): Name[] {
  const readings = line.map((spelling) =>
    spelling.replace(/(?<=\.mtl["']?)\s+#.*/i, "").split(/(?<=\.(?:mtl|mat)["']?)\s+/i)
      .map((name) => name.replaceAll("\\ ", " "))
  );
  return readings[0].map((_, index) => readings.flatMap((names) => names[index] ?? []));
}
