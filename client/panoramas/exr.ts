/** Reads OpenEXR with parse-exr, which trusts the file: so its size and its end are checked first. */
import parseExr from "parse-exr";
import type { Pixels } from "../../common/pixels.ts";
import { InputError, messageOf } from "../../common/problem.ts";
import { Panorama } from "./panorama.ts";

const [TILED, DEEP_OR_IN_PARTS] = [0x200, 0x1800];
const FLOATS = 1015;

export function readExr(bytes: Uint8Array<ArrayBuffer>): Pixels {
  const panorama = checked(bytes);
  const { width, height, data } = decoded(bytes);
  const channels = data.length / (width * height);
  const next = channels > 1 ? 1 : 0;
  for (let pixel = 0, at = 0; pixel < width * height; pixel++, at += channels) {
    panorama.add(pixel % width, Math.floor(pixel / width), data[at], data[at + next], data[at + 2 * next]);
  }
  return panorama.finish();
}

function decoded({ buffer }: Uint8Array<ArrayBuffer>): ReturnType<typeof parseExr> {
  try {
    return parseExr(buffer, FLOATS);
  } catch (error) {
    throw new InputError(`It is damaged, or of a kind that cannot be read: ${messageOf(error)}`);
  }
}

function checked(bytes: Uint8Array<ArrayBuffer>): Panorama {
  const view = new DataView(bytes.buffer);
  const int = (at: number): number => {
    if (at < 0 || at + 4 > bytes.length) throw new InputError(`It is cut off after ${bytes.length} bytes.`);
    return view.getInt32(at, true);
  };
  const flags = int(4);
  if (flags & DEEP_OR_IN_PARTS) {
    throw new InputError("It is deep, or has several parts. Save it as one plain picture.");
  }

  // Each attribute is a name, a type, a length and a value.
  let [at, width, height] = [8, 0, 0];
  while (int(at) & 255) {
    const nameEnd = bytes.indexOf(0, at);
    const value = (bytes.indexOf(0, nameEnd + 1) + 1 || bytes.length) + 4;
    if (new TextDecoder().decode(bytes.subarray(at, nameEnd)) === "dataWindow") {
      [width, height] = [0, 4].map((axis) => int(value + 8 + axis) - int(value + axis) + 1);
    }
    at = value + Math.max(int(value - 4), 0);
  }
  const panorama = new Panorama(width, height);

  // A table of offsets follows, and ends where the first chunk begins.
  const lengthAt = flags & TILED ? 16 : 4;
  for (let entry = at + 1, first = Infinity; entry < first; entry += 8) {
    const chunk = int(entry) || bytes.length;
    int(chunk + lengthAt + int(chunk + lengthAt));
    first = Math.min(first, chunk);
  }
  return panorama;
}
