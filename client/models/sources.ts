/** A model's files, wherever they are kept: dropped, in the workspace, or in a zip. */
import { type UnzipOptions, unzipSync } from "fflate";
import { LIMITS, megabytes } from "../../common/limits.ts";
import { formatProblem, InputError, messageOf } from "../../common/problem.ts";
import type { ModelFile } from "./loaded.ts";
import { malformed } from "./malformed.ts";
import { type Name, nameOf } from "./names.ts";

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
  const entries: { spellings: Name; bytes: number }[] = [];
  let unmarkedName: Name | undefined;
  unzip(zip.path, packed, {
    // It is called just before the filter, for a name that is not marked as UTF-8.
    filenameDecoder: (bytes) => (unmarkedName = nameOf(bytes))[0],
    filter: ({ name, size, originalSize }) => {
      const spellings = (unmarkedName ?? [name]).map((path) => `${zip.path}/${path.replaceAll("\\", "/")}`);
      entries.push({ spellings, bytes: Math.max(size, originalSize) });
      unmarkedName = undefined;
      return false;
    },
  });

  let unpacked = 0;
  const sources = entries.map(({ spellings, bytes }, wanted): Source => {
    const [path] = spellings;
    const read = (): Uint8Array<ArrayBuffer> => {
      refuseIfLarge(path, unpacked + bytes, "a model that unpacks to");
      unpacked += bytes;
      let index = 0;
      return unzip(path, packed, { filter: () => index++ === wanted })[0];
    };
    return { path, spellings, bytes, read: () => Promise.resolve().then(read) };
  });
  // Folders have entries too, and macOS adds a twin of each file for its attributes.
  return sources.filter(({ path }) => !/\/(__MACOSX\/|\._|$)/.test(path.slice(zip.path.length)));
}

function unzip(file: string, packed: Uint8Array, options: UnzipOptions): Uint8Array<ArrayBuffer>[] {
  try {
    return Object.values(unzipSync(packed, options));
  } catch (error) {
    const found = `data that cannot be unzipped (${messageOf(error)})`;
    throw malformed({ file, line: 1 }, found, "a whole zip, deflated and without a password");
  }
}

function refuseIfLarge(file: string, bytes: number, what: string): void {
  if (bytes <= LIMITS.modelBytes) return;
  const found = `${what} ${Math.ceil(bytes / (1 << 20))} MB`;
  throw malformed({ file, line: 1 }, found, `at most ${megabytes(LIMITS.modelBytes)}`);
}
