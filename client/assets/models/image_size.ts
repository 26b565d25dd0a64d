/** How large an image says it is, before anything is unpacked. */
import { LIMITS } from "../../../common/limits.ts";
import { msg } from "../../../common/message.ts";
import { InputError, quote } from "../../../common/problem.ts";

export type ImageSize = [width: number, height: number];

export function refuseIfHuge(name: string, [width, height]: ImageSize): void {
  if (width * height <= LIMITS.imagePixels) return;
  throw new InputError(
    msg("image.tooLarge", { name: quote(name), width, height, limit: LIMITS.imagePixels / 1e6 }),
  );
}

/** Of a PNG, JPEG, GIF, BMP or WebP. Nothing for any other kind, or if the file ends too soon. */
export function statedSizeOf(bytes: Uint8Array): ImageSize | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith("\x89PNG")) return [view.getUint32(16), view.getUint32(20)];
    if (start.startsWith("GIF8")) return [view.getUint16(6, true), view.getUint16(8, true)];
    if (start.startsWith("\xff\xd8")) return sizeOfJpeg(view);
    if (start.startsWith("WEBPVP8", 8)) return sizeOfWebp(view, start[15]);
    // The oldest BMPs have a shorter header, and a negative height says that rows go from the top.
    if (start.startsWith("BM") && view.getUint32(14, true) > 12) {
      return [view.getInt32(18, true), Math.abs(view.getInt32(22, true))];
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function sizeOfJpeg(view: DataView): ImageSize {
  const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  let at = 2;
  while (view.getUint8(at) !== 0xff || !isFrame(view.getUint8(at + 1))) {
    const isPadding = view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff;
    at += isPadding ? 1 : 2 + view.getUint16(at + 2);
  }
  return [view.getUint16(at + 7), view.getUint16(at + 5)];
}

function sizeOfWebp(view: DataView, kind: string): ImageSize {
  const bits = (at: number, skipped: number, count: number): number =>
    view.getUint32(at, true) >>> skipped & 2 ** count - 1;
  if (kind === "X") return [bits(24, 0, 24) + 1, bits(26, 8, 24) + 1];
  return kind === "L" ? [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1] : [bits(26, 0, 14), bits(26, 16, 14)];
}
