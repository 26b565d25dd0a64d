/** Reads Radiance's RGBE pictures (Ward 1991): flat, or with either kind of run. */
import { type Message, msg } from "../../../common/message.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { InputError, quote } from "../../../common/problem.ts";
import { Panorama } from "./panorama.ts";

const LONGEST_HEADER = 1 << 16;
const FROM_XYZ = [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.204, 1.057]];

export function readRadiance(bytes: Uint8Array): Pixels {
  // One character for each byte, so that offsets in the text are offsets in the file.
  const text = new TextDecoder("windows-1252").decode(bytes.subarray(0, LONGEST_HEADER));
  const size = /^([-+])([XY]) +(\d+) +([-+])[XY] +(\d+)[ \r]*\n/m.exec(text);
  if (!size) throw new InputError(msg("hdr.noSize"));
  if (size[2] === "X") throw new InputError(msg("hdr.columns"));
  const header = text.slice(0, size.index);
  const format = /^FORMAT=\s*(\S+)/m.exec(header)?.[1] ?? "32-bit_rle_rgbe";
  if (!/^32-bit_rle_(rgb|xyz)e$/.test(format)) {
    throw new InputError(msg("hdr.unknownFormat", { format: quote(format) }));
  }
  // Each program that scaled the pixels has added a line.
  const exposure = [...header.matchAll(/^EXPOSURE=(.*)/gm)]
    .reduce((all, [, each]) => all * (parseFloat(each) > 0 ? parseFloat(each) : 1), 1);
  const scales = Array.from({ length: 256 }, (_, power) => power && 2 ** (power - 136) / exposure);

  const [height, width, isXyz] = [Number(size[3]), Number(size[5]), format.endsWith("xyze")];
  const panorama = new Panorama(width, height);
  const rows = new Rows(bytes, size.index + size[0].length, width);
  for (let line = 0; line < height; line++) {
    const row = rows.next(msg("hdr.row", { line: line + 1, height }));
    const y = size[1] === "-" ? height - 1 - line : line;
    for (let at = 0; at < row.length; at += 4) {
      const x = size[4] === "+" ? at / 4 : width - 1 - at / 4;
      const scale = scales[row[at + 3]];
      let r = scale * (row[at] + 0.5), g = scale * (row[at + 1] + 0.5), b = scale * (row[at + 2] + 0.5);
      if (isXyz) [r, g, b] = FROM_XYZ.map((weights) => weights[0] * r + weights[1] * g + weights[2] * b);
      panorama.add(x, y, r, g, b);
    }
  }
  return panorama.finish();
}

class Rows {
  readonly #row: Uint8Array;
  #name?: Message;

  constructor(private readonly bytes: Uint8Array, private at: number, private readonly width: number) {
    this.#row = new Uint8Array(4 * width);
  }

  next(name: Message): Uint8Array {
    this.#name = name;
    const [first, second, high, low] = this.bytes.subarray(this.at, this.at + 4);
    if (first === 2 && second === 2 && high < 128 && low !== undefined && this.width >= 8) {
      if (256 * high + low !== this.width) throw this.#damaged();
      this.at += 4;
      for (let channel = 0; channel < 4; channel++) this.#readChannel(channel);
    } else this.#readPixels();
    return this.#row;
  }

  /** A count above 128 repeats one byte. Any other is followed by that many. */
  #readChannel(channel: number): void {
    for (let x = 0; x < this.width;) {
      const code = this.#byte();
      const [end, repeated] = code > 128 ? [x + code - 128, this.#byte()] : [x + code, undefined];
      if (code === 0 || end > this.width) throw this.#damaged();
      for (; x < end; x++) this.#row[4 * x + channel] = repeated ?? this.#byte();
    }
  }

  /** The pixel (1, 1, 1, n) repeats the one before. Several in a row are the digits of one count. */
  #readPixels(): void {
    const row = this.#row;
    for (let at = 0, digit = 1; at < row.length;) {
      for (let channel = 0; channel < 4; channel++) row[at + channel] = this.#byte();
      if (row[at] !== 1 || row[at + 1] !== 1 || row[at + 2] !== 1) {
        at += 4;
        digit = 1;
        continue;
      }
      const end = at + 4 * digit * row[at + 3];
      if (at === 0 || !(end <= row.length)) throw this.#damaged();
      for (; at < end; at++) row[at] = row[at - 4];
      digit *= 256;
    }
  }

  #byte(): number {
    if (this.at >= this.bytes.length) throw new InputError(msg("hdr.cutOff", { name: this.#name }));
    return this.bytes[this.at++];
  }

  #damaged(): InputError {
    return new InputError(msg("hdr.damaged", { name: this.#name }));
  }
}
