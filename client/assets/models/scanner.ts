/** Reads the statements of an OBJ or MTL straight from its bytes: a string of the whole would be too costly. */
import { type Message, msg } from "../../../common/message.ts";
import { type InputError, type Place, quote } from "../../../common/problem.ts";
import { utf16Flavour } from "../../../common/text.ts";
import {
  BACKSLASH,
  blankWidth,
  CAPITAL_E,
  COMMA,
  CR,
  HASH,
  isDigit,
  LF,
  lowerCase,
  MINUS,
  NO_BREAK_SPACE,
  PLUS,
  POINT,
  SLASH,
  SMALL_E,
  SPACE,
  ZERO,
} from "./characters.ts";
import { malformed } from "./malformed.ts";
import { type Name, nameOf } from "./names.ts";

const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Anything longer is not a keyword or a name, and is cut short. */
const LONGEST_TEXT = 1 << 14;

export class Scanner {
  line = 1;
  #at = 0;
  readonly #bytes: Uint8Array;

  constructor(readonly file: string, bytes: Uint8Array) {
    // Every other encoding writes keywords and numbers as ASCII does.
    const utf16 = utf16Flavour(bytes);
    this.#bytes = utf16 ? new TextEncoder().encode(new TextDecoder(utf16).decode(bytes)) : bytes;
  }

  /** Blender names itself in a comment on line 1. */
  get isFromBlender(): boolean {
    return /^\W*Blender\b/.test(new TextDecoder().decode(this.#bytes.subarray(0, 16)));
  }

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  get shareRead(): number {
    return this.#at / this.#bytes.length;
  }

  /** Moves to the next statement and returns its keyword in lower case, or "" at the end of the file. */
  keyword(): string {
    while (!this.hasMore()) {
      this.#at = this.#lineEnd();
      if (this.#at >= this.#bytes.length) return "";
      this.#passLineEnd();
    }
    let keyword = "";
    do {
      const byte = this.#bytes[this.#at++];
      if (keyword.length < LONGEST_TEXT) keyword += String.fromCharCode(lowerCase(byte));
    } while (!this.atWordEnd());
    return keyword;
  }

  /** Skips blanks, and says whether the statement goes on. */
  hasMore(): boolean {
    for (;;) {
      const byte = this.#peek();
      if (byte === SPACE) this.#at++;
      else if (byte === LF || byte === CR || byte === HASH) return false;
      else if (byte === BACKSLASH && this.#continuesLine()) {
        this.#at = this.#lineEnd();
        this.#passLineEnd();
      } else {
        const width = blankWidth(this.#bytes, this.#at);
        if (width === 0) return true;
        this.#at += width;
      }
    }
  }

  atWordEnd(): boolean {
    const byte = this.#peek();
    if (byte <= SPACE || byte === HASH) return true;
    return byte === BACKSLASH ? this.#continuesLine() : blankWidth(this.#bytes, this.#at) > 0;
  }

  /** The next word as a number. If it is none that a float can hold, returns NaN and stays before it. */
  number(): number {
    if (!this.hasMore()) return NaN;
    const start = this.#at;
    const sign = this.#sign();
    let digits = 0;
    let value = 0;
    let power = 0;
    for (; isDigit(this.#peek()); digits++) value = 10 * value + this.#bytes[this.#at++] - ZERO;
    // Exporters that follow the system's language write decimal commas.
    if (this.#take(POINT) || this.#take(COMMA)) {
      for (; isDigit(this.#peek()); digits++, power--) value = 10 * value + this.#bytes[this.#at++] - ZERO;
    }
    if (this.#take(SMALL_E) || this.#take(CAPITAL_E)) power += this.integer();
    const scale = POWERS_OF_TEN[Math.abs(power)] ?? 10 ** Math.abs(power);
    value = power < 0 ? value / scale : value * scale;
    // "1.#INF" is how Windows prints infinity, not a 1 and a comment.
    const isWhole = this.atWordEnd() && !(this.#peek() === HASH && this.#bytes[this.#at - 1] === POINT);
    if (digits > 0 && isWhole && value < 3e38) return sign * value;
    this.#at = start;
    return NaN;
  }

  neededNumber(): number {
    const value = this.number();
    if (Number.isNaN(value)) throw this.unexpected(msg("wanted.number"));
    return value;
  }

  /** The whole number that starts here, which need not end the word; or NaN. */
  integer(): number {
    const sign = this.#sign();
    if (!isDigit(this.#peek())) return NaN;
    let value = 0;
    while (isDigit(this.#peek())) value = 10 * value + this.#bytes[this.#at++] - ZERO;
    return sign * value;
  }

  takeSlash(): boolean {
    return this.#take(SLASH);
  }

  /** The whole word that the scanner is in or before. */
  word(): string {
    let start = this.#at;
    while (this.#bytes[start - 1] > SPACE && this.#bytes[start - 1] < 0x80) start--;
    while (this.#peek() > SPACE) this.#at++;
    return nameOf(this.#bytes.subarray(start, Math.min(this.#at, start + LONGEST_TEXT)))[0];
  }

  /** The rest of the statement. A `#` may belong to it, as in "Material #25", so it is spelled both ways. */
  name(): Name {
    const pieces = this.#restOfStatement();
    const bytes = pieces.length === 1 ? pieces[0] : Uint8Array.from(pieces.flatMap((piece) => [...piece]));
    const spellings = nameOf(bytes.subarray(0, LONGEST_TEXT)).map((spelling) =>
      spelling.replace(/\p{Cc}/gu, " ").trim()
    );
    const uncommented = spellings.map((spelling) => spelling.split(/\s#(?!\s*\d)/, 1)[0].trim());
    return [...new Set([...spellings, ...uncommented])];
  }

  skipStatement(): void {
    if (this.hasMore()) this.#restOfStatement();
  }

  /** An error about the next word. */
  unexpected(wanted: Message): InputError {
    const found = this.hasMore() ? quote(this.word()) : msg("found.endOfLine");
    return malformed(this.place, found, wanted);
  }

  #restOfStatement(): Uint8Array[] {
    const pieces = [];
    for (;;) {
      const start = this.#at;
      let last = (this.#at = this.#lineEnd()) - 1;
      while (last > start && this.#bytes[last] <= SPACE) last--;
      // After a letter, this byte ends a folder's name or is half of a Chinese or Japanese character.
      const before = this.#bytes[last - 1];
      const goesOn = last >= start && this.#bytes[last] === BACKSLASH &&
        (before <= SPACE || before === NO_BREAK_SPACE || isDigit(before));
      pieces.push(this.#bytes.subarray(start, goesOn ? last : this.#at));
      if (!goesOn) return pieces;
      this.#passLineEnd();
    }
  }

  #peek(): number {
    return this.#at < this.#bytes.length ? this.#bytes[this.#at] : LF;
  }

  #take(byte: number): boolean {
    if (this.#peek() !== byte) return false;
    this.#at++;
    return true;
  }

  #sign(): number {
    if (this.#take(MINUS)) return -1;
    this.#take(PLUS);
    return 1;
  }

  /** Whether only blanks follow the backslash that is here. */
  #continuesLine(): boolean {
    const end = this.#lineEnd();
    let at = this.#at + 1;
    while (at < end && blankWidth(this.#bytes, at) > 0) at += blankWidth(this.#bytes, at);
    return at >= end;
  }

  #lineEnd(): number {
    const bytes = this.#bytes;
    let end = this.#at;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    return end;
  }

  #passLineEnd(): void {
    // A CRLF that was converted twice is still one ending.
    if (this.#take(CR) && this.#peek() === CR && this.#bytes[this.#at + 1] === LF) this.#at++;
    if (this.#at < this.#bytes.length) this.#take(LF);
    this.line++;
  }
}
