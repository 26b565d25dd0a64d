/** An input far past each limit that needs no server, and what its refusal must say. */
import { Deflate, deflateSync, zipSync } from "fflate";
import { readPanorama } from "../../client/assets/environments/read.ts";
import { decodeImage } from "../../client/assets/models/bitmaps.ts";
import { loadModel } from "../../client/assets/models/load.ts";
import { decodeTga } from "../../client/assets/models/tga.ts";
import { preprocess } from "../../client/glsl/preprocess.ts";
import { checksum } from "../../common/checksum.ts";
import { parseDocument } from "../../common/document.ts";
import { decodeFragment } from "../../common/link.ts";
import { InputError } from "../../common/problem.ts";
import { load, tga, TRIANGLE } from "./models.ts";

export interface Oversize {
  /** Makes the input, and returns what tries it. */
  prepare(): () => unknown;
  cause: RegExp;
}

/** A gigabyte of spaces in a megabyte: one deflated block that is not the last, over and over. */
function bomb(): Uint8Array {
  const blocks: number[] = [];
  const deflate = new Deflate((chunk) => void blocks.push(...chunk));
  deflate.push(new Uint8Array(1 << 20).fill(32));
  deflate.flush(true);
  const ending = deflateSync(new Uint8Array());
  const bytes = new Uint8Array(1024 * blocks.length + ending.length);
  for (let copy = 0; copy < 1024; copy++) bytes.set(blocks, copy * blocks.length);
  bytes.set(ending, 1024 * blocks.length);
  return bytes;
}

function zippedBomb(statedBytes: number): Uint8Array {
  const zip = zipSync({ "a.obj": [bomb(), { level: 0 }] });
  const [view, entry] = [new DataView(zip.buffer), zip.length - 22 - 46 - "a.obj".length];
  view.setUint16(entry + 10, 8, true);
  view.setUint32(entry + 24, statedBytes, true);
  return zip;
}

const trying = <Input>(make: () => Input, attempt: (input: Input) => unknown, cause: RegExp): Oversize => ({
  prepare: () => attempt.bind(null, make()),
  cause,
});

const bytesOf = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(text, (c) => c.charCodeAt(0));

export const OVERSIZE: Record<string, Oversize> = {
  "a link that unpacks to 1 GB": trying(
    () => btoa(Array.from(bomb(), (byte) => String.fromCharCode(byte)).join("")).replaceAll("=", ""),
    (payload) =>
      decodeFragment(`v1.${payload.length.toString(36)}.${checksum(payload).toString(36)}.${payload}`),
    /unpacks to more than the 4 MB/,
  ),
  "a shader of 50 MB": trying(
    () => " ".repeat(50 << 20),
    (text) => parseDocument({ version: 1, shaders: { "a.frag": text } }),
    /must be text of at most 1 MB/,
  ),
  "includes 10,000 deep": trying(
    () => new Map(Array.from({ length: 10_000 }, (_, at) => [`${at}.glsl`, `#include "${at + 1}.glsl"`])),
    (shaders) => {
      throw new InputError(preprocess("0.glsl", shaders).problems[0].message);
    },
    /nested more than 32 deep/,
  ),
  "a model of 10 million triangles": trying(
    () => new Blob([TRIANGLE, ...Array(100).fill(new Blob(["f 1 2 3\n".repeat(100_000)]))]),
    (source) => loadModel("a.obj", [{ path: "a.obj", bytes: source.size, source }], () => {}),
    /10,000,000 triangles.*2,000,000/,
  ),
  "a model file of 5 GB": trying(
    () => ({ path: "a.obj", bytes: 5 * 2 ** 30, source: new Blob([]) }),
    (file) => loadModel("a.obj", [file], () => {}),
    /5120 MB.*at most 400 MB/,
  ),
  "a zip that unpacks to 1 GB": trying(
    () => zippedBomb(1 << 30),
    (zip) => load({ "a.zip": zip }),
    /unpacks to 1024 MB.*at most 400 MB/,
  ),
  "the same, but claiming 1 KB": trying(
    () => zippedBomb(1 << 10),
    (zip) => load({ "a.zip": zip }),
    /larger than its directory says/,
  ),
  "a PNG 65,535 pixels a side": trying(
    () => new Blob([bytesOf("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\xff\xff\0\0\xff\xff")]),
    (file) => decodeImage("a.png", file, 2048),
    /65535 by 65535 pixels.*140 million/,
  ),
  "a TGA of that size": trying(
    () => tga({ width: 65535, height: 65535 }, []),
    (bytes) => decodeTga("a.tga", bytes),
    /65535 by 65535 pixels.*140 million/,
  ),
  "an environment 60,000 pixels wide": trying(
    () => bytesOf("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 30000 +X 60000\n"),
    (bytes) => readPanorama("a.hdr", bytes),
    /over the limit of 8192 x 4096/,
  ),
};

// The benchmark asks for the names, then runs each by itself under a cap on memory.
if (import.meta.main && Deno.args.length === 0) console.log(Object.keys(OVERSIZE).join("\n"));
else if (import.meta.main) {
  const { prepare, cause } = OVERSIZE[Deno.args[0]];
  const [attempt, start] = [prepare(), performance.now()];
  const error = await Promise.try(attempt).then(() => undefined, (error) => error);
  if (!(error instanceof InputError && cause.test(error.message))) throw new Error(`Not refused: ${error}`);
  console.log(performance.now() - start);
}
