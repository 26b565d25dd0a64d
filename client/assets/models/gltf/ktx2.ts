/** Basis Universal's transcoder, which is fetched when the first KTX2 image needs it. */
import { msg } from "../../../../common/message.ts";
import { InputError, quote } from "../../../../common/problem.ts";
import type { Pixels } from "../bitmaps.ts";
import { refuseIfHuge } from "../image_size.ts";

/** The bundler puts in their addresses. */
declare const BASIS_SCRIPT: string, BASIS_TRANSCODER: string;

const RGBA32 = 13;

interface Ktx2File {
  isValid(): boolean;
  getWidth(): number;
  getHeight(): number;
  startTranscoding(): boolean;
  transcodeImage(to: Uint8Array, ...levelLayerFaceFormatAndOptions: number[]): boolean;
  close(): void;
  delete(): void;
}

let starting: Promise<{ KTX2File: new (bytes: Uint8Array) => Ktx2File }> | undefined;

/** One of the bundle's files, which lie beside the worker. */
export async function fetchAsset(name: string): Promise<ArrayBuffer> {
  const response = await fetch(new URL(name, location.href));
  if (!response.ok) throw new InputError(msg("job.notFetched"));
  return await response.arrayBuffer();
}

export function isKtx2(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(1, 7)) === "KTX 20";
}

export async function decodeKtx2(name: string, bytes: Uint8Array): Promise<Pixels> {
  const { KTX2File } = await (starting ??= start());
  const file = new KTX2File(bytes);
  try {
    const [width, height] = file.isValid() ? [file.getWidth(), file.getHeight()] : [0, 0];
    refuseIfHuge(name, [width, height]);
    const rows = new Uint8Array(4 * width * height);
    if (!width || !file.startTranscoding() || !file.transcodeImage(rows, 0, 0, 0, RGBA32, 0, -1, -1)) {
      throw new InputError(msg("image.unreadable", { name: quote(name) }));
    }
    const data = new Uint8ClampedArray(rows.length);
    for (let y = 0; y < height; y++) {
      data.set(rows.subarray(4 * width * y, 4 * width * (y + 1)), 4 * width * (height - 1 - y));
    }
    return { width, height, data };
  } finally {
    file.close();
    file.delete();
  }
}

async function start(): NonNullable<typeof starting> {
  const [{ default: create }, wasmBinary] = await Promise.all([
    import(new URL(BASIS_SCRIPT, location.href).href),
    fetchAsset(BASIS_TRANSCODER),
  ]);
  const basis = await create({ wasmBinary });
  basis.initializeBasis();
  return basis;
}
