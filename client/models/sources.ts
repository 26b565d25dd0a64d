/** A model's files, wherever they are kept: dropped, in the workspace, or in a zip. */
import { type UnzipFileInfo, unzipSync } from "fflate";
import { LIMITS, megabytes } from "../../common/limits.ts";
import { formatProblem, InputError, messageOf } from "../../common/problem.ts";
import type { ModelFile } from "./loaded.ts";
import { type Name, nameOf } from "./names.ts";
import { malformed } from "./scanner.ts";

export interface Source {
  /** As messages give it. */
  path: string;
  spellings: Name;
  bytes: number;
  /** Throws only InputErrors. */
  read(): Promise<Uint8Array<ArrayBuffer>>;
}

export function sourceOf({ path, bytes, source }: ModelFile): Source {
  async function read(): Promise<Uint8Array<ArrayBuffer>> {
    refuseIfLarge(path, bytes, "a file of");
    try {
      const body = typeof source === "string" ? await fetch(source) : source;
      if (body instanceof Response && !body.ok) {
        throw new Error(await body.text() || `Status ${body.status}.`);
      }
      return new Uint8Array(await body.arrayBuffer());
    } catch (error) {
      const message = `This file could not be read: ${messageOf(error)}`;
      throw new InputError(formatProblem({ file: path, line: 1, message }));
    }
  }
  return { path, spellings: [path], bytes, read };
}

/** Lists a zip. A file is unpacked only when it is read. */
export async function sourcesInZip(zip: Source): Promise<Source[]> {
  const packed = await zip.read();
  const names: Name[] = [];
  const sizes: number[] = [];
  const unzip = (path: string, isWanted: (index: number, info: UnzipFileInfo) => boolean): Uint8Array => {
    let index = 0;
    try {
      return Object.values(unzipSync(packed, { filter: (info) => isWanted(index++, info) }))[0];
    } catch (error) {
      const found = `data that cannot be unzipped (${messageOf(error)})`;
      throw malformed({ file: path, line: 1 }, found, "a whole zip, deflated and without a password");
    }
  };
  unzip(zip.path, (_, { name, size, originalSize }) => {
    // fflate gives a name that is not marked as UTF-8 as one character for each byte.
    const mayBeBytes = [...name].every((character) => character <= "\xff");
    const decoded = mayBeBytes ? nameOf(Uint8Array.from(name, (character) => character.charCodeAt(0))) : [];
    names.push([...decoded, name].map((spelling) => `${zip.path}/${spelling.replaceAll("\\", "/")}`));
    sizes.push(Math.max(size, originalSize));
    return false;
  });

  let unpacked = 0;
  const sources = names.map((spellings, index): Source => ({
    path: spellings[0],
    spellings,
    bytes: sizes[index],
    read: () =>
      Promise.resolve().then(() => {
        refuseIfLarge(spellings[0], unpacked + sizes[index], "a model that unpacks to");
        unpacked += sizes[index];
        return unzip(spellings[0], (other) => other === index) as Uint8Array<ArrayBuffer>;
      }),
  }));
  return sources.filter(({ path }) => !/\/(__MACOSX\/|\._|$)/.test(path.slice(zip.path.length)));
}

function refuseIfLarge(file: string, bytes: number, what: string): void {
  if (bytes <= LIMITS.modelBytes) return;
  const found = `${what} ${Math.ceil(bytes / (1 << 20))} MB`;
  throw malformed({ file, line: 1 }, found, `at most ${megabytes(LIMITS.modelBytes)}`);
}
