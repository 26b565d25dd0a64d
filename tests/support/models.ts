import { Buffer } from "node:buffer";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadModel } from "../../client/assets/models/load.ts";
import { cross, difference } from "../../client/geometry/vectors.ts";

export const TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

export function modelFiles(contents: Record<string, string | Uint8Array>) {
  return Object.entries(contents).map(([path, bytes]) => {
    const source = new Blob([bytes]);
    return { path, bytes: source.size, source };
  });
}

/** Loads the first of these files. */
export function load(contents: Record<string, string | Uint8Array>, report = () => {}) {
  return loadModel(Object.keys(contents)[0], modelFiles(contents), report);
}

export function loadFromFolder(folder: string, name: string) {
  const names = [name, ...readdirSync(folder).filter((other) => /\.mtl$/.test(other))];
  return load(Object.fromEntries(names.map((file) => [file, Deno.readFileSync(join(folder, file))])));
}

/** Each triangle's corners, and its normal at the length of its area. */
export function trianglesOf({ positions, indices }) {
  return Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const vertices = [...indices.subarray(3 * triangle, 3 * triangle + 3)];
    const [a, b, c] = vertices.map((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
    const vector = cross(difference(b, a), difference(c, a)).map((twice) => twice / 2);
    return { vertices, corners: [a, b, c], vector, area: Math.hypot(...vector) };
  });
}

export function measure({ parts }, which = "mesh") {
  const triangles = parts.flatMap(({ model }) => trianglesOf(model[which]));
  return { triangles: triangles.length, area: triangles.reduce((sum, { area }) => sum + area, 0) };
}

/** `text` in a legacy encoding, found by decoding every character of one or two bytes. */
export function encodeAs(encoding: string, text: string) {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding.startsWith("utf-16")) {
    const bytes = Buffer.from(text, "utf16le");
    return new Uint8Array(encoding === "utf-16be" ? bytes.swap16() : bytes);
  }
  if (!codeTables.has(encoding)) {
    const decoder = new TextDecoder(encoding);
    const pairs = encoding.startsWith("windows") ? [] : Array.from({ length: 0x7f00 }, (_, i) => 0x8100 + i);
    const codes = [
      ...pairs.map((code) => [code >> 8, code & 255]),
      ...Array(256).keys().map((byte) => [byte]),
    ];
    codeTables.set(encoding, new Map(codes.map((code) => [decoder.decode(new Uint8Array(code)), code])));
  }
  return new Uint8Array([...text].flatMap((character) => codeTables.get(encoding).get(character)));
}

const codeTables = new Map();

/** A TGA header, then `body`. */
export function tga({ type = 2, width = 1, height = 1, bits = 24, order = 0, palette = 0 }, body: number[]) {
  const short = (value) => [value & 255, value >> 8];
  const colorMap = [0, 0, ...short(palette), palette && 24];
  const header = [
    0,
    palette && 1,
    type,
    ...colorMap,
    0,
    0,
    0,
    0,
    ...short(width),
    ...short(height),
    bits,
    order,
  ];
  return new Uint8Array([...header, ...body]);
}
