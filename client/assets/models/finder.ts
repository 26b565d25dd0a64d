import { fileName, fileStem, isImagePath } from "../../../common/paths.ts";
import { folded, type Name, NameIndex } from "./names.ts";
import type { Source } from "./sources.ts";

/** With its last `/`, if it has one. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function isObjPath(path: string): boolean {
  return /\.obj$/i.test(path);
}

/** Finds the files that a model names, by paths that were often only right on its author's computer. */
export class Finder {
  /** All but those in the folder of another model, whose `diffuse.png` is not this one's. */
  readonly own: Source[];
  readonly #byPath = new NameIndex<Source>();
  readonly #byFileName = new NameIndex<Source>();
  readonly #imagesByStem = new NameIndex<Source>();

  constructor(readonly obj: Source, sources: Source[]) {
    const modelFolders = new Set(
      sources.filter(({ path }) => isObjPath(path)).map(({ path }) => folderOf(path)),
    );
    const foreign = [...modelFolders].filter((folder) => !obj.path.startsWith(folder));
    this.own = sources.filter(({ path }) => !foreign.some((folder) => path.startsWith(folder)));
    for (const source of sources) this.#byPath.add(source.spellings, source);
    for (const source of this.own) {
      this.#byFileName.add(source.spellings.map(fileName), source);
      if (isImagePath(source.path)) this.#imagesByStem.add(source.spellings.map(fileStem), source);
    }
  }

  /** By its path from the file that names it or from the OBJ; or else by its file name alone. */
  find(name: Name, from: Source): Source | undefined {
    const paths = name.map(tidied);
    const folders = [...from.spellings, ...this.obj.spellings].map(folderOf);
    const resolved = [...new Set(folders)].flatMap((folder) => paths.map((path) => joined(folder, path)));
    return this.#byPath.find(resolved)[0] ??
      nearest(this.#byFileName.find(paths.map(fileName)), paths[0], from);
  }

  /** Images are often converted to another format without a change to the MTL. */
  findImage(name: Name, from: Source): Source | undefined {
    const paths = name.map(tidied);
    return this.find(name, from) ?? nearest(this.#imagesByStem.find(paths.map(fileStem)), paths[0], from);
  }
}

function tidied(path: string): string {
  return path.replace(/^(["'])(.*)\1$/, "$2").replaceAll("\\ ", " ").replaceAll("\\", "/");
}

function joined(folder: string, path: string): string {
  const names = folder.split("/").slice(0, -1);
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "." && name !== "") names.push(name);
  }
  return names.join("/");
}

/** The one whose folders end most like those of `path`, and then the one closest to `from`. */
function nearest(candidates: readonly Source[], path: string, from: Source): Source | undefined {
  const foldersOf = (file: string): string[] => folded(file).split("/").slice(0, -1);
  const score = (candidate: Source): number => {
    const folders = foldersOf(candidate.path);
    return 1e4 * sharedStart(folders.toReversed(), foldersOf(path).reverse()) +
      100 * sharedStart(folders, foldersOf(from.path)) - folders.length;
  };
  return candidates.toSorted((a, b) => score(b) - score(a))[0];
}

function sharedStart(a: string[], b: string[]): number {
  const differing = a.findIndex((name, index) => name !== b[index]);
  return differing < 0 ? a.length : differing;
}
