/** Tells the encodings from before Unicode apart, by which would give everyday characters. */

export function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

type Test = (lead: number, trail: number) => boolean;

/** Punctuation, kana and the first level of kanji; and all of GB 2312 but its foreign alphabets. */
const EVERYDAY: Record<string, Test> = {
  shift_jis: (lead) => lead >= 0x81 && lead <= 0x83 || lead >= 0x88 && lead <= 0x98,
  gb18030: (lead, trail) => trail >= 0xa1 && (lead >= 0xa1 && lead <= 0xa3 || lead >= 0xb0 && lead <= 0xf7),
};

export function legacyEncodingOf(bytes: Uint8Array): { encoding: string; isSure: boolean } {
  const words = wordsOf(bytes);
  const count = (fits: Test): number =>
    words.reduce(
      (sum, { pairs, isLatin }) =>
        sum + (isLatin ? 0 : pairs.filter(([lead, trail]) => fits(lead, trail)).length),
      0,
    );
  const all = words.reduce((sum, { pairs }) => sum + pairs.length, 0);
  // Much else decodes as Shift JIS too, but only Japanese then has kana in a row.
  if (/[\u3041-\u30fc]{2}/.test(decodeStrictly("shift_jis", bytes) ?? "")) {
    return { encoding: "shift_jis", isSure: true };
  }
  for (const [encoding, fits] of Object.entries(EVERYDAY)) {
    if (count(fits) > all / 2 && decodeStrictly(encoding, bytes)) return { encoding, isSure: true };
  }
  if (count((_, trail) => trail >= 0x80) > all / 2 && decodeStrictly("gb18030", bytes)) {
    return { encoding: "gb18030", isSure: false };
  }
  return { encoding: "windows-1252", isSure: words.every(({ pairs }) => pairs.length < 3) };
}

/** The runs of bytes that would be characters of two bytes each. */
function wordsOf(bytes: Uint8Array): { pairs: [number, number][]; isLatin: boolean }[] {
  const isLetter = (byte = 0): boolean => /[a-z]/i.test(String.fromCharCode(byte));
  const words = [];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const [before, pairs]: [number, [number, number][]] = [bytes[at - 1], []];
    for (; bytes[at] >= 0x80; at += 2) pairs.push([bytes[at], bytes[at + 1] ?? 0]);
    // An accented letter or a curly quote has plain letters beside it, and would take one for its second byte.
    const isLatin = pairs.every(([, trail]) => trail < 0x80 && trail !== 0x5c) && pairs.length < 3 &&
        (isLetter(before) || isLetter(bytes[at])) ||
      pairs.length === 1 && isLetter(before) && isLetter(bytes[at]);
    words.push({ pairs, isLatin });
  }
  return words;
}

/**
 * A few words of GBK can be valid UTF-8 too. They then read as rare letters, or as words that mix alphabets,
 * which nobody writes.
 */
export function isChineseByChance(utf8: string): boolean {
  const runs = utf8.match(/[a-zA-Z]?\P{ASCII}+[a-zA-Z]?/gu) ?? [];
  const couldBeHanzi = (character: string): boolean => {
    const code = character.codePointAt(0)!;
    return code < 0x80 || code < 0x600 && (code & 0x3f) >= 0x21;
  };
  if (runs.length === 0 || !runs.every((run) => [...run].every(couldBeHanzi))) return false;
  const alphabets = [/[\u00c0-\u017f]/, /[\u0370-\u03ff]/, /[\u0400-\u045f]/];
  const isUnwritten = (run: string): boolean =>
    !/[a-z]/i.test(run) &&
    (/[\u01c0-\u036f\u0460-\u05ff]/.test(run) || alphabets.filter((a) => a.test(run)).length > 1);
  return runs.filter(isUnwritten).length >= runs.length / 2;
}
