/** The header of an OpenEXR file with one part. */
import { msg } from "../../../common/message.ts";
import { InputError } from "../../../common/problem.ts";

const [TILED, DEEP_OR_IN_PARTS] = [0x200, 0x1800];
export const [UINT, HALF, FLOAT] = [0, 1, 2];

export interface Channel {
  name: string;
  pixelType: number;
  pLinear: number;
  reserved: number;
  xSampling: number;
  ySampling: number;
}

export interface Header {
  channels: Channel[];
  compression: number;
  /** The number of the top row. */
  top: number;
  width: number;
  height: number;
  tile?: { width: number; height: number };
  /** Where the table of the chunks' offsets begins. */
  end: number;
}

/** Reads on from `at`, and never past the file's end. */
export class Cursor {
  constructor(private readonly bytes: Uint8Array, public at: number) {}

  take(count: number): Uint8Array {
    if (count < 0 || this.at < 0 || this.at + count > this.bytes.length) {
      throw new InputError(msg("exr.cutOff", { length: this.bytes.length }));
    }
    return this.bytes.subarray(this.at, this.at += count);
  }

  int(): number {
    const [a, b, c, d] = this.take(4);
    return a | b << 8 | c << 16 | d << 24;
  }

  /** Up to a zero. */
  text(): string {
    return new TextDecoder().decode(
      this.take(this.bytes.indexOf(0, this.at) + 1 - this.at || -1).subarray(0, -1),
    );
  }
}

export function readHeader(bytes: Uint8Array): Header {
  const cursor = new Cursor(bytes, 4);
  const flags = cursor.int();
  if (flags & DEEP_OR_IN_PARTS) {
    throw new InputError(msg("exr.multipart"));
  }
  const attributes = new Map<string, Cursor>();
  for (let name; (name = cursor.text());) {
    cursor.text(); // Its type.
    const length = cursor.int();
    attributes.set(name, new Cursor(bytes, cursor.at));
    cursor.take(length);
  }
  const attribute = (name: string): Cursor => {
    if (!attributes.has(name)) throw new InputError(msg("exr.missingAttribute", { name }));
    return attributes.get(name)!;
  };
  const ints = (from: Cursor, count: number): number[] => Array.from({ length: count }, () => from.int());

  const channels: Channel[] = [];
  for (let list = attribute("channels"), name; (name = list.text());) {
    const [pixelType, pLinear, xSampling, ySampling] = ints(list, 4);
    channels.push({ name, pixelType, pLinear: pLinear & 1, reserved: 0, xSampling, ySampling });
  }
  const [left, top, right, bottom] = ints(attribute("dataWindow"), 4);
  const tile = flags & TILED ? ints(attribute("tiles"), 2) : undefined;
  return {
    channels,
    compression: attribute("compression").take(1)[0],
    top,
    width: right - left + 1,
    height: bottom - top + 1,
    tile: tile && { width: tile[0], height: tile[1] },
    end: cursor.at,
  };
}
