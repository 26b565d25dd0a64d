import { crc32, deflateSync } from "node:zlib";
import type { Pixels } from "../common/pixels.ts";

/** An 8-bit RGB PNG. Values are clamped to [0, 1] and otherwise written as they are. */
export function encodePng({ width, height, data }: Pixels): Uint8Array {
  const stride = 1 + 3 * width;
  const rows = new Uint8ClampedArray(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = 4 * ((height - 1 - y) * width + x);
      for (let channel = 0; channel < 3; channel++) {
        rows[y * stride + 1 + 3 * x + channel] = 255 * data[from + channel];
      }
    }
  }
  const [bitDepth, truecolour] = [8, 2];
  return concatenate([
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a),
    chunk(
      "IHDR",
      concatenate([bigEndian(width), bigEndian(height), Uint8Array.of(bitDepth, truecolour, 0, 0, 0)]),
    ),
    chunk("IDAT", deflateSync(new Uint8Array(rows.buffer))),
    chunk("IEND", new Uint8Array()),
  ]);
}

/** A portable float map: RGB, little-endian, rows from the bottom up. */
export function encodePfm({ width, height, data }: Pixels): Uint8Array {
  const body = new DataView(new ArrayBuffer(12 * width * height));
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      body.setFloat32(4 * (3 * pixel + channel), data[4 * pixel + channel], true);
    }
  }
  return concatenate([
    new TextEncoder().encode(`PF\n${width} ${height}\n-1.0\n`),
    new Uint8Array(body.buffer),
  ]);
}

function chunk(type: string, contents: Uint8Array): Uint8Array {
  const body = concatenate([new TextEncoder().encode(type), contents]);
  return concatenate([bigEndian(contents.length), body, bigEndian(crc32(body))]);
}

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function concatenate(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}
