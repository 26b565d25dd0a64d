/** What bytes mean in all the encodings that extend ASCII. */

export const [LF, CR, SPACE, HASH, PLUS, COMMA, MINUS, POINT, SLASH, ZERO, BACKSLASH, SMALL_E, CAPITAL_E] =
  new TextEncoder().encode("\n\r #+,-./0\\eE");
/** The whole of it in Windows-1252, and its last byte in UTF-8. */
export const NO_BREAK_SPACE = 0xa0;

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

export function lowerCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

/** The bytes of the blank at `at`: a control code, a no-break, thin or ideographic space, or a byte-order mark. */
export function blankWidth(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte < 0x80) return byte <= SPACE ? 1 : 0;
  if (byte === NO_BREAK_SPACE) return 1;
  const two = byte << 8 | bytes[at + 1];
  if (two === 0xc2a0 || two === 0xa1a1 || two === 0x8140) return 2;
  const three = two << 8 | bytes[at + 2];
  const isThin = three >= 0xe28080 && three <= 0xe2808b || three === 0xe280af;
  return isThin || three === 0xe38080 || three === 0xefbbbf ? 3 : 0;
}
