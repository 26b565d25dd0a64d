/** A model's files, wherever they are kept: dropped, in the workspace, or in a zip. */
import { LIMITS, megabytes } from "../../../common/limits.ts";
import { msg } from "../../../common/message.ts";
import { InputError, messageOf } from "../../../common/problem.ts";
import { entriesOf, type Inspect, ZipError } from "../../../common/zip.ts";
import type { AssetFile } from "../asset.ts";
import { malformed } from "./malformed.ts";
import { type Name, nameOf } from "./names.ts";

export interface Source {
  /** As messages give it. */
  path: string;
  spellings: Name;
  bytes: number;
  /** Throws only InputErrors. `inspect` sees the first bytes, and may refuse the file before the rest is read. */
  read(inspect?: Inspect): Promise<Uint8Array<ArrayBuffer>>;
}

export function sourceOf({ path, bytes, source }: AssetFile): Source {
  async function read(inspect?: Inspect): Promise<Uint8Array<ArrayBuffer>> {
    refuseIfLarge(path, bytes, "found.largeFile");
    try {
      const body = typeof source === "string" ? await fetch(source) : source;
      if (body instanceof Response && !body.ok) {
        throw new Error(await body.text() || `Status ${body.status}.`);
      }
      if (inspect) await peek(body instanceof Response ? body.clone().body! : body.stream(), inspect);
      return new Uint8Array(await body.arrayBuffer());
    } catch (error) {
      if (error instanceof InputError) throw error;
      const message = msg("file.unreadable", { cause: messageOf(error) });
      throw new InputError(message, { file: path, line: 1 });
    }
  }
  return { path, spellings: [path], bytes, read };
}

async function peek(stream: ReadableStream<Uint8Array>, inspect: Inspect): Promise<void> {
  const reader = stream.getReader();
  const { value = new Uint8Array() } = await reader.read();
  reader.cancel().catch(() => {});
  inspect(value);
}

/** Lists a zip. A file is unpacked only when it is read. Zips within it share its count of bytes, `unpacked`. */
export async function sourcesInZip(zip: Source, unpacked: { bytes: number }): Promise<Source[]> {
  const packed = await zip.read();
  const sources = unzipping(zip.path, () => entriesOf(packed)).map((entry): Source => {
    const names = entry.hasUtf8Name ? [new TextDecoder().decode(entry.name)] : nameOf(entry.name);
    const spellings = names.map((name) => `${zip.path}/${name.replaceAll("\\", "/")}`);
    const [path] = spellings;
    const read = (inspect?: Inspect): Uint8Array<ArrayBuffer> => {
      refuseIfLarge(path, unpacked.bytes + entry.bytes, "found.largeModel");
      unpacked.bytes += entry.bytes;
      return unzipping(path, () => entry.unpack(inspect));
    };
    return { path, spellings, bytes: entry.bytes, read: (inspect) => Promise.resolve(inspect).then(read) };
  });
  // Folders have entries too, and macOS adds a twin of each file for its attributes.
  return sources.filter(({ path }) => !/\/(__MACOSX\/|\._|$)/.test(path.slice(zip.path.length)));
}

function unzipping<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof ZipError)) throw error;
    const cause = error instanceof RangeError ? msg("zip.cutOff") : messageOf(error);
    const found = msg("found.badZip", { cause });
    throw malformed({ file, line: 1 }, found, msg("wanted.zip"));
  }
}

function refuseIfLarge(file: string, bytes: number, what: "found.largeFile" | "found.largeModel"): void {
  if (bytes <= LIMITS.modelBytes) return;
  const found = msg(what, { megabytes: Math.ceil(bytes / (1 << 20)) });
  throw malformed({ file, line: 1 }, found, msg("wanted.atMost", { limit: megabytes(LIMITS.modelBytes) }));
}
