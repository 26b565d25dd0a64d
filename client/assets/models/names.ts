/**
 * An OBJ, its MTL and the zip around them may each be in another encoding, and a short name does not show
 * which. So no guess is made: a name is all that its bytes could spell, and two match if they share a spelling.
 */
import { decodeStrictly } from "../../../common/encodings.ts";
import { LIMITS } from "../../../common/limits.ts";
import { decodeText } from "../../../common/text.ts";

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

const ANY_BYTES = new TextDecoder("windows-1252");
/** Trying every encoding is slow, and some exporters repeat `usemtl` before each face. */
const recentNames = new Map<string, Name>();

export function nameOf(bytes: Uint8Array): Name {
  const key = ANY_BYTES.decode(bytes);
  if (bytes.every((byte) => byte < 0x80)) return [key];
  if (recentNames.size > LIMITS.modelMaterials) recentNames.clear();
  if (!recentNames.has(key)) recentNames.set(key, spellingsOf(bytes));
  return recentNames.get(key)!;
}

function spellingsOf(bytes: Uint8Array): Name {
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

/** Finds values by name: by their likeliest spelling, else by any other, else by a folded one. */
export class NameIndex<Value> {
  readonly #likeliest = new Map<string, Value[]>();
  readonly #others = new Map<string, Value[]>();
  readonly #folded = new Map<string, Value[]>();

  add(name: Name, value: Value): void {
    name.forEach((spelling, index) => {
      append(index === 0 ? this.#likeliest : this.#others, spelling, value);
      append(this.#folded, folded(spelling), value);
    });
  }

  /** In the order in which they were added. */
  find(name: Name): readonly Value[] {
    return name.map((spelling) => this.#likeliest.get(spelling) ?? this.#others.get(spelling)).find(
      Boolean,
    ) ??
      name.map((spelling) => this.#folded.get(folded(spelling))).find(Boolean) ?? [];
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
