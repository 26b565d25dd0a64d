/** All that needs the browser's image decoder. Bitmaps have their rows from the bottom up. */
import { LIMITS, refuseIfOver } from "../../../common/limits.ts";
import { msg } from "../../../common/message.ts";
import { InputError, quote } from "../../../common/problem.ts";
import { refuseIfHuge, statedSizeOf } from "./image_size.ts";

/** RGBA, a byte each. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A JPEG gives its size only after its previews and colour profiles. */
const HEADER_BYTES = 4 << 20;
const AS_IT_IS = { premultiplyAlpha: "none", colorSpaceConversion: "none" } as const;

export async function decodeImage(name: string, file: Blob, longestSide: number): Promise<ImageBitmap> {
  refuseIfOver(name, file.size, LIMITS.modelBytes);
  const stated = statedSizeOf(new Uint8Array(await file.slice(0, HEADER_BYTES).arrayBuffer()));
  if (stated) refuseIfHuge(name, stated);
  const bitmap = await createImageBitmap(file, { ...AS_IT_IS, imageOrientation: "flipY" }).catch(() => {
    throw new InputError(msg("image.unreadable", { name: quote(name) }));
  });
  return shrunk(bitmap, longestSide);
}

/** Closes `bitmap` if it returns another. */
export async function shrunk(bitmap: ImageBitmap, longestSide: number): Promise<ImageBitmap> {
  const excess = Math.max(bitmap.width, bitmap.height) / longestSide;
  if (excess <= 1) return bitmap;
  const [resizeWidth, resizeHeight] = [bitmap.width, bitmap.height].map((side) =>
    Math.max(1, Math.round(side / excess))
  );
  const smaller = await createImageBitmap(bitmap, {
    ...AS_IT_IS,
    resizeWidth,
    resizeHeight,
    resizeQuality: "high",
  });
  bitmap.close();
  return smaller;
}

/** By a whole factor, with no filtering, up to about `side`. */
export function enlarged(bitmap: ImageBitmap, side: number): Promise<ImageBitmap> {
  const factor = Math.max(Math.floor(side / Math.max(bitmap.width, bitmap.height)), 1);
  const [resizeWidth, resizeHeight] = [factor * bitmap.width, factor * bitmap.height];
  return createImageBitmap(bitmap, { ...AS_IT_IS, resizeWidth, resizeHeight, resizeQuality: "pixelated" });
}

export function bitmapOf({ data, width, height }: Pixels): Promise<ImageBitmap> {
  return createImageBitmap(new ImageData(data, width, height), AS_IT_IS);
}

export function pixelsOf(bitmap: ImageBitmap): Pixels {
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d", {
    willReadFrequently: true,
  })!;
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}
