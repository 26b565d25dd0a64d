/** Truevision TGA, which models often use and browsers do not read. */
import { msg } from "../../../common/message.ts";
import { InputError, quote } from "../../../common/problem.ts";
import type { Pixels } from "./bitmaps.ts";
import { refuseIfHuge } from "./image_size.ts";

const HEADER_BYTES = 18;
const [PALETTED, TRUE_COLOR, GREY, RUN_LENGTH] = [1, 2, 3, 8];
const [FROM_RIGHT, FROM_TOP] = [0x10, 0x20];

/** Rows from the bottom up. Alpha is dropped: no map uses it, and many files fill it with zeros. */
export function decodeTga(name: string, bytes: Uint8Array): Pixels {
  const refusal = (why: "tga.unknownKind" | "tga.cutOff"): InputError =>
    new InputError(msg(why, { name: quote(name) }));
  const short = (at: number): number => bytes[at] | bytes[at + 1] << 8;
  const [idBytes, hasPalette, type] = bytes;
  const [width, height, size, order] = [short(12), short(14), bytes[16] + 7 >> 3, bytes[17]];
  const kind = type & ~RUN_LENGTH;
  const entrySize = hasPalette ? bytes[7] + 7 >> 3 : 0;
  const colorSize = kind === PALETTED ? entrySize : size;
  const isKnown = kind === GREY ? size === 1 || size === 2 : [PALETTED, TRUE_COLOR].includes(kind) &&
    colorSize >= 2 && colorSize <= 4 && size >= 1;
  if (!isKnown || width * height === 0) throw refusal("tga.unknownKind");
  refuseIfHuge(name, [width, height]);

  const palette = HEADER_BYTES + idBytes;
  // A packet of one colour stands for at most 128 pixels.
  const leastBytes = type & RUN_LENGTH ? width * height / 128 * (1 + size) : width * height * size;
  if (palette + leastBytes > bytes.length) throw refusal("tga.cutOff");
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const copy = (at: number, to: number): void => {
    if (kind === PALETTED) at = palette + ((size === 1 ? bytes[at] : short(at)) - short(3)) * entrySize;
    for (let channel = 0; channel < 3; channel++) {
      if (kind === GREY) data[to + channel] = bytes[at];
      else if (colorSize === 2) data[to + channel] = (short(at) >> 10 - 5 * channel & 31) * 255 / 31;
      else data[to + channel] = bytes[at + 2 - channel];
    }
  };

  let at = palette + short(5) * entrySize;
  let leftInPacket = type & RUN_LENGTH ? 0 : Infinity;
  let repeats = false;
  for (let row = 0; row < height; row++) {
    const y = order & FROM_TOP ? height - 1 - row : row;
    for (let column = 0; column < width; column++) {
      if (leftInPacket === 0) {
        repeats = bytes[at] >= 0x80;
        leftInPacket = (bytes[at++] & 0x7f) + 1;
      }
      if (at + size > bytes.length) throw refusal("tga.cutOff");
      copy(at, 4 * (y * width + (order & FROM_RIGHT ? width - 1 - column : column)));
      if (--leftInPacket === 0 || !repeats) at += size;
    }
  }
  return { width, height, data };
}
