/**
 * An OBJ, its MTL and the zip around them may each be in another encoding, and a short name does not show
 * which. So no guess is made: a name is all that its bytes could spell, and two match if they share a spelling.
 */
import { decodeStrictly, decodeText } from "../../common/text.ts";

/** The likeliest spelling comes first, and is the one to show. */
export type Name = readonly string[];

const ENCODINGS = [
  "utf-8",
  "gb18030",
  "shift_jis",
  "windows-1252",
  "big5",
  "euc-kr",
  "windows-1251",
  "ibm866",
];

/** The upper half of code page 850, in which Windows zips Western names. Browsers have no decoder for it. */
const DOS_LATIN = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

const ASCII = new TextDecoder();

export function nameOf(bytes: Uint8Array): Name {
  if (bytes.every((byte) => byte < 0x80)) return [ASCII.decode(bytes)];
  const spellings = [
    decodeText(bytes),
    ...ENCODINGS.flatMap((encoding) => decodeStrictly(encoding, bytes) ?? []),
    Array.from(bytes, (byte) => byte < 0x80 ? String.fromCharCode(byte) : DOS_LATIN[byte - 0x80]).join(""),
  ];
  return [...new Set(spellings)];
}

/** Without the differences of case, accent composition and spacing that systems and editors bring in. */
export function folded(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/[\s_]+/g, " ");
}

/** Finds values by name: by an exact spelling if there is one, else by a folded one. */
export class NameIndex<Value> {
  readonly #exact = new Map<string, Value[]>();
  readonly #folded = new Map<string, Value[]>();

  add(name: Name, value: Value): void {
    for (const spelling of name) {
      append(this.#exact, spelling, value);
      append(this.#folded, folded(spelling), value);
    }
  }

  /** In the order in which they were added. */
  find(name: Name): readonly Value[] {
    return name.map((spelling) => this.#exact.get(spelling)).find(Boolean) ??
      name.map((spelling) => this.#folded.get(folded(spelling))).find(Boolean) ?? [];
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
