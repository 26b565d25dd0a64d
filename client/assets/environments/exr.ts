/** Reads OpenEXR a chunk at a time. hdrify unpacks each, but its own reader knows neither tiles nor layers. */
import { decompressB44 } from "hdrify/dist/exr/decompressB44.js";
import { decompressDwa } from "hdrify/dist/exr/decompressDwa.js";
import { decompressPiz } from "hdrify/dist/exr/decompressPiz.js";
import { decompressPxr24 } from "hdrify/dist/exr/decompressPxr24.js";
import { decompressRleBlock } from "hdrify/dist/exr/decompressRle.js";
import { decompressZip } from "hdrify/dist/exr/decompressZip.js";
import { getHalfToFloatLut } from "hdrify/dist/exr/halfFloat.js";
import { msg } from "../../../common/message.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { InputError, messageOf } from "../../../common/problem.ts";
import { type Channel, Cursor, FLOAT, HALF, type Header, readHeader, UINT } from "./exr_header.ts";
import { Panorama } from "./panorama.ts";

type Unpack = (
  packed: Uint8Array,
  width: number,
  channels: Channel[],
  bytes: number,
  rows: number,
) => Uint8Array;

/** By the number that the header gives, each with the rows that a chunk has. */
const COMPRESSIONS: [rows: number, unpack: Unpack][] = [
  [1, (packed) => packed],
  [1, (packed, width, channels, _, rows) => decompressRleBlock(packed, width * rows * bytesOf(channels))],
  [1, decompressZip],
  [16, decompressZip],
  [32, decompressPiz],
  [16, decompressPxr24],
  [32, decompressB44],
  [32, decompressB44],
  [32, decompressDwa],
  [256, decompressDwa],
];

interface Chunk {
  left: number;
  top: number;
  width: number;
  rows: number;
  packed: Uint8Array;
}

export function readExr(bytes: Uint8Array): Pixels {
  const header = readHeader(bytes);
  const panorama = new Panorama(header.width, header.height);
  if (!COMPRESSIONS[header.compression]) {
    throw new InputError(msg("exr.unknownCompression", { compression: header.compression }));
  }
  const [rowsInChunk, unpack] = COMPRESSIONS[header.compression];
  const { channels } = header;
  const colors = colorChannels(channels);
  const packedAs = unpack === decompressPiz ? ofOneType(channels, colors) : channels;
  const [pixelBytes, halves] = [bytesOf(channels), getHalfToFloatLut()];

  for (const { left, top, width, rows, packed } of chunksOf(bytes, header, rowsInChunk)) {
    const size = width * rows * pixelBytes;
    // A chunk that would not shrink is stored as it is.
    const data = packed.length >= size
      ? packed
      : unpacking(() => unpack(packed, width, packedAs, packed.length, rows));
    if (data.length < size) throw new InputError(msg("exr.damagedRow", { top: top + 1 }));
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    // Each row holds one channel after another.
    const [red, green, blue] = colors.map((channel) => {
      const start = width * bytesOf(channels.slice(0, channels.indexOf(channel)));
      return channel.pixelType === HALF
        ? (row: number, x: number) => halves[view.getUint16(row + start + 2 * x, true)]
        : (row: number, x: number) => view.getFloat32(row + start + 4 * x, true);
    });
    for (let y = 0, row = 0; y < rows; y++, row += width * pixelBytes) {
      for (let x = 0; x < width; x++) {
        panorama.add(left + x, header.height - 1 - top - y, red(row, x), green(row, x), blue(row, x));
      }
    }
  }
  return panorama.finish();
}

/** Red, green and blue: without a layer's name, or else of the layer that a renderer calls its result. */
function colorChannels(channels: Channel[]): Channel[] {
  if (channels.some(({ xSampling, ySampling }) => xSampling !== 1 || ySampling !== 1)) {
    throw new InputError(msg("exr.subsampled"));
  }
  const named = (name: string): Channel | undefined =>
    channels.find((channel) =>
      channel.name.toLowerCase() === name.toLowerCase() && channel.pixelType !== UINT
    );
  const layers = [...new Set(channels.map(({ name }) => name.slice(0, name.lastIndexOf(".") + 1)))];
  const likeliest = [
    "",
    ...layers.filter((layer) => /(combined|beauty|image|rgba?)\.$/i.test(layer)),
    ...layers,
  ];
  for (const names of [["R", "G", "B"], ["red", "green", "blue"], ["Y", "Y", "Y"]]) {
    for (const layer of likeliest) {
      const found = names.flatMap((name) => named(layer + name) ?? []);
      if (found.length === 3) return found;
    }
  }
  throw new InputError(msg("exr.noRgb", { list: channels.slice(0, 8).map(({ name }) => name).join(", ") }));
}

/** hdrify takes all channels of PIZ for one type. A float that is not needed can pass for two halves. */
function ofOneType(channels: Channel[], colors: Channel[]): Channel[] {
  if (channels.every(({ pixelType }) => pixelType !== HALF)) {
    return channels.map((c) => ({ ...c, pixelType: FLOAT }));
  }
  if (colors.some(({ pixelType }) => pixelType !== HALF)) {
    throw new InputError(msg("exr.mixedPiz"));
  }
  return channels.flatMap((channel) => Array(bytesOf([channel]) / 2).fill({ ...channel, pixelType: HALF }));
}

/** The table lists them from the top, in whatever order they are stored. Smaller mipmaps come after these. */
function* chunksOf(bytes: Uint8Array, header: Header, rowsInChunk: number): Generator<Chunk> {
  const { tile, width, height } = header;
  const step = tile ?? { width, height: rowsInChunk };
  if (!(step.width > 0 && step.height > 0)) throw new InputError(msg("exr.emptyTiles"));
  const table = new Cursor(bytes, header.end);
  for (let top = 0; top < height; top += step.height) {
    for (let left = 0; left < width; left += step.width) {
      // A writer that was stopped leaves zeros in the table.
      const chunk = new Cursor(bytes, table.int() || bytes.length);
      table.take(4);
      const place = tile ? [left / tile.width, top / tile.height, 0, 0] : [header.top + top];
      if (!place.every((wanted) => chunk.int() === wanted)) {
        throw new InputError(msg("exr.damagedRow", { top: top + 1 }));
      }
      const size = { width: Math.min(step.width, width - left), rows: Math.min(step.height, height - top) };
      yield { left, top, ...size, packed: chunk.take(chunk.int()) };
    }
  }
}

function unpacking(unpack: () => Uint8Array): Uint8Array {
  try {
    return unpack();
  } catch (error) {
    throw new InputError(msg("exr.damaged", { cause: messageOf(error) }));
  }
}

function bytesOf(channels: Channel[]): number {
  return channels.reduce((sum, { pixelType }) => sum + (pixelType === HALF ? 2 : 4), 0);
}
