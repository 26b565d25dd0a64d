import { decodeStrictly, isChineseByChance, legacyEncodingOf } from "./encodings.ts";
import { type Message, msg } from "./message.ts";

/** The one decoder for text files: any common encoding and line ending in, a string with `\n` out. */
export function decodeText(bytes: Uint8Array): string {
  return normaliseText(decodeCharacters(bytes));
}

export function normaliseText(text: string): string {
  // DOS editors end a file with Ctrl+Z.
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return whole.replace(/^\uFEFF+/, "").replace(/\r\r\n|\r\n?/g, "\n");
}

function decodeCharacters(bytes: Uint8Array): string {
  const utf16 = utf16Flavour(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // A mark settles it, even if another program has since added a stray byte.
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  const utf8 = decodeStrictly("utf-8", bytes);
  if (utf8 !== undefined && !isChineseByChance(utf8)) return utf8;
  return new TextDecoder(legacyEncodingOf(bytes).encoding).decode(bytes);
}

/** Says so if `decodeText` has had to guess, with little to go on. */
export function doubtAboutEncoding(bytes: Uint8Array): Message | undefined {
  if (decodeStrictly("utf-8", bytes) !== undefined || utf16Flavour(bytes) || bytes[0] === 0xef) {
    return undefined;
  }
  const { encoding, isSure } = legacyEncodingOf(bytes);
  if (isSure) return undefined;
  return msg("file.guessedEncoding", { encoding });
}

export function utf16Flavour(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, ASCII gives UTF-16 away: every other byte is zero.
  const start = bytes.subarray(0, 1 << 14);
  const zeros = [0, 0];
  start.forEach((byte, index) => zeros[index % 2] += byte === 0 ? 1 : 0);
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
