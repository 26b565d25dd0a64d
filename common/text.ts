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
  return decodeStrictly("utf-8", bytes) ?? decodeJapanese(bytes) ??
    (looksChinese(bytes) ? decodeStrictly("gb18030", bytes) : undefined) ??
    new TextDecoder("windows-1252").decode(bytes);
}

export function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function utf16Flavour(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, ASCII gives UTF-16 away: every other byte is zero.
  const start = bytes.subarray(0, 1 << 14);
  const zeros = [0, 0];
  start.forEach((byte, index) => zeros[index % 2] += byte === 0 ? 1 : 0);
  if (Math.max(...zeros) <= start.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Chinese characters are pairs of high bytes, while an accented Latin letter mostly stands alone. */
function looksChinese(bytes: Uint8Array): boolean {
  let paired = 0;
  let alone = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] < 0x80) continue;
    if (bytes[++index] >= 0x80) paired++;
    else alone++;
  }
  return paired > 2 * alone;
}

/** Much else decodes as Shift JIS too, but only Japanese then has kana in a row. */
function decodeJapanese(bytes: Uint8Array): string | undefined {
  const text = decodeStrictly("shift_jis", bytes);
  return text && /[\u3041-\u30fc]{2}/.test(text) ? text : undefined;
}
