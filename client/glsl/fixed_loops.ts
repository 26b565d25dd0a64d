/** Recognises loops that plainly make a few turns. Any doubt counts as no. */
import { bracketed } from "./rewriting.ts";

const MAX_TURNS = 64;
const TERM = String.raw`\s*(-?\s*[\w.]+)\s*`;
const HEADER = new RegExp(
  String.raw`^\s*(?:int|uint|float)\s+(\w+)\s*=${TERM};\s*\1\s*([<>]=?)${TERM};` +
    String.raw`\s*(?:(\+\+|--)\s*\1|\1\s*(\+\+|--)|\1\s*([-+])=${TERM})\s*$`,
);

/** The turns of the `for` whose header lies between `open` and `close`, if it always makes them all. */
export function fixedTurns(code: string, open: number, close: number): number | undefined {
  const [, index, first, comparison, last, prefix, suffix, sign, stride = "1"] =
    HEADER.exec(code.slice(open + 1, close)) ?? [];
  const end = index && statementEnd(code, close + 1);
  if (!end || /^\s*#/.test(code.slice(code.lastIndexOf("\n", open) + 1, open))) return undefined;
  const [from, to, size] = [first, last, stride].map((term) => constantIn(code, term));
  const step = (prefix ?? suffix ?? sign)[0] === "+" ? size : -size;
  // Far from zero, a small step may leave a float as it was.
  const isHeadedThere = (comparison[0] === "<" ? step : -step) >= 0.01 &&
    Math.max(Math.abs(from), Math.abs(to)) < 1e4;
  const turns = Math.max(
    0,
    Math.floor((to - from) / step) + Number(comparison.endsWith("=") || (to - from) % step !== 0),
  );
  const wrapsRound = /^\s*uint\b/.test(code.slice(open + 1)) && step < 0;
  return isHeadedThere && !wrapsRound && turns <= MAX_TURNS &&
      isPlain(code, code.slice(close + 1, end), index)
    ? turns
    : undefined;
}

/** A literal, or a name that is given one just once. Otherwise NaN. */
function constantIn(code: string, term: string): number {
  const [, minus, word] = /^(-?)\s*(.*)$/.exec(term)!;
  if (minus) return -constantIn(code, word);
  if (/^(\d+\.?\d*|\.\d+)[uf]?$/i.test(word)) return /^0\d+u?$/i.test(word) ? NaN : parseFloat(word);
  if (!/^\w+$/.test(word)) return NaN;
  const declarations = code.match(
    new RegExp(String.raw`(?:#\s*define|\b(?:u?int|float))\s+${word}\b|,\s*${word}\s*[=;]`, "g"),
  );
  const [, defined, declared] = new RegExp(
    String
      .raw`#\s*define\s+${word}[ \t]+(-?[\d.]+)[ \t]*$|\bconst\s+\w+\s+${word}\s*=\s*(?:\w+\()?(-?[\d.]+)\)?\s*;`,
    "m",
  ).exec(code) ?? [];
  return declarations?.length === 1 && (defined ?? declared) ? constantIn(code, defined ?? declared) : NaN;
}

function statementEnd(code: string, start: number): number | undefined {
  const [lead, keyword] = /^\s*(?:(for|if|while)\s*(?=\())?/.exec(code.slice(start))!;
  const at = start + lead.length;
  const close = keyword || code[at] === "{" ? bracketed(code, at)?.close : code.indexOf(";", at);
  if (close === undefined || close < 0) return undefined;
  const end = keyword ? statementEnd(code, close + 1) : close + 1;
  const isWhole = code[at] === "{" || keyword || !/[{#]/.test(code.slice(at, close));
  return end && isWhole && !/^\s*else\b/.test(code.slice(end)) ? end : undefined;
}

/** The body neither leaves early nor can change the index, by itself, by a macro or by an `out` parameter. */
function isPlain(code: string, body: string, index: string): boolean {
  const names = new Set(body.match(/\w+/g));
  const macros = [...code.matchAll(/#\s*define\s+(\w+)((?:\\\n|.)*)/g)];
  for (let count = 0; count < names.size;) {
    count = names.size;
    for (const [, name, text] of macros) {
      if (names.has(name)) { for (const word of text.match(/\w+/g) ?? []) names.add(word); }
    }
  }
  const writers = ["modf", ...[...code.matchAll(/(\w+)\s*\([^()]*\b(?:in)?out\b/g)].map(([, name]) => name)];
  const mayWrite = new RegExp(
    String.raw`[^=!<>]=(?!=)|<<=|>>=|\+\+|--|[;{}]|\b(${[index, ...writers].join("|")})\b`,
  );
  if (macros.some(([, name, text]) => names.has(name) && mayWrite.test(text))) return false;
  if (["break", "return", "discard"].some((exit) => names.has(exit))) return false;

  const alone = String.raw`[\s(]*\b${index}\b[\s)]*`;
  if (
    new RegExp(String.raw`(?<![.\w])${alone}(?:(?:[-+*/%&|^]|<<|>>)?=(?!=)|\+\+|--)|(?:\+\+|--)${alone}`)
      .test(body)
  ) {
    return false;
  }
  return [...body.matchAll(/(\w+)\s*\(/g)].every(({ 0: head, 1: name, index: at }) => {
    if (!writers.includes(name)) return true;
    // Without what is inside other calls, such as vec2(i, j).
    let list = body.slice(at + head.length, bracketed(body, at + head.length - 1)?.close);
    while (/\w\s*\([^()]*\)/.test(list)) list = list.replace(/\w+\s*\([^()]*\)/, "0");
    return !list.split(",").some((argument) => new RegExp(`^${alone}$`).test(argument));
  });
}
