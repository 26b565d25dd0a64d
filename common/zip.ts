/** Reads a zip by its directory. Nothing is unpacked past the size that the directory gives. */
import { inflateInSteps } from "./inflate.ts";
import { msg } from "./message.ts";
import { InputError } from "./problem.ts";

const SIGNS = { entry: 0x02014b50, end: 0x06054b50, longEndPointer: 0x07064b50 };
const FLAGS = { isEncrypted: 1, hasUtf8Name: 1 << 11 };
const [STORED, DEFLATED] = [0, 8];
/** In place of a size or an offset, this says that the real one is among the entry's extra fields. */
const LONG = 0xffffffff;

/** Its reason is a clause, for a message that names the file. */
export class ZipError extends InputError {}

export type Inspect = (start: Uint8Array) => void;

export interface ZipEntry {
  name: Uint8Array;
  hasUtf8Name: boolean;
  bytes: number;
  /** `inspect` sees the first bytes, and may throw before the rest is unpacked. */
  unpack(inspect?: Inspect): Uint8Array<ArrayBuffer>;
}

/** This and `unpack` throw if the zip is damaged. */
export function entriesOf(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => word(at) + word(at + 4) * 2 ** 32;

  // The record that ends a zip may be followed by a comment of up to 64 KB.
  let end = zip.length - 22;
  for (; end < 0 || word(end) !== SIGNS.end; end--) {
    if (end < 0 || zip.length - end > 0x10000 + 22) throw new ZipError(msg("zip.noDirectory"));
  }
  const longEnd = end >= 20 && word(end - 20) === SIGNS.longEndPointer ? long(end - 12) : undefined;
  let [left, at] = longEnd ? [long(longEnd + 32), long(longEnd + 48)] : [short(end + 10), word(end + 16)];

  const entries: ZipEntry[] = [];
  for (; left > 0; left--) {
    if (word(at) !== SIGNS.entry) throw new ZipError(msg("zip.damagedDirectory"));
    const [flags, method, nameEnd] = [short(at + 8), short(at + 10), at + 46 + short(at + 28)];
    const extrasEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    const [bytes, packedBytes, header] = [word(at + 24), word(at + 20), word(at + 42)]
      .map((value) => value === LONG ? long((extra += 8) - 4) : value);
    entries.push({
      name: zip.subarray(at + 46, nameEnd),
      hasUtf8Name: (flags & FLAGS.hasUtf8Name) !== 0,
      bytes,
      unpack(inspect): Uint8Array<ArrayBuffer> {
        if (flags & FLAGS.isEncrypted) throw new ZipError(msg("zip.password"));
        const start = header + 30 + short(header + 26) + short(header + 28);
        return unpacked(zip.subarray(start, start + packedBytes), method, bytes, inspect);
      },
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

function unpacked(
  packed: Uint8Array,
  method: number,
  bytes: number,
  inspect?: Inspect,
): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(bytes);
  let filled = 0;
  const take = (chunk: Uint8Array): void => {
    if (filled === 0) inspect?.(chunk);
    if (filled + chunk.length > bytes) throw new ZipError(msg("zip.wrongSize"));
    file.set(chunk, filled);
    filled += chunk.length;
  };
  if (method === STORED) take(packed);
  else if (method === DEFLATED) inflateInSteps(packed, take);
  else throw new ZipError(msg("zip.unknownMethod", { method }));
  if (filled < bytes) throw new ZipError(msg("zip.cutOff"));
  return file;
}
