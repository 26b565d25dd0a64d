/** Numbers and colours as they are written in code, for changing them in place. */
import type { Span } from "./rewriting.ts";

const NUMBER = /(?<![\w.])(?:\d+\.?\d*|\.\d+)(?![\w.])/g;
const COMPONENT = String.raw`\s*(\d+\.?\d*|\.\d+)\s*`;
const COLOR = new RegExp(
  String.raw`(?<=(?<!normalize\()\bvec3|@color\s*|": )[([]${COMPONENT},${COMPONENT},${COMPONENT}[)\]]`,
  "g",
);
const COLOR_WORDS = /@color|colou?r|\bcol\b|tint|albedo|rgb|ink\b/i;

/** The plain number that touches `offset` in a line, with its minus sign if that is no subtraction. */
export function numberAt(line: string, offset: number): Span | undefined {
  const match = [...line.matchAll(NUMBER)].find(({ 0: digits, index }) =>
    index <= offset && offset <= index + digits.length
  );
  if (!match || /\d[eE][-+]$/.test(line.slice(0, match.index))) return undefined;
  const isNegative = /(?:^|[-+*/=<>(,[?:]|return|@param)\s*-$/.test(line.slice(0, match.index));
  return { start: match.index - Number(isNegative), end: match.index + match[0].length };
}

/** A number moved by some steps of its last digit. A float stays a float, with two decimals or more. */
export function nudged(literal: string, steps: number): string {
  const written = literal.split(".")[1]?.length;
  const decimals = written === undefined
    ? 0
    : Math.min(20, Math.max(written, Math.abs(Number(literal)) < 10 ? 2 : 1));
  return (Math.round(Number(literal) * 10 ** decimals + steps) / 10 ** decimals + 0).toFixed(decimals);
}

/** Triples from 0 to 1 in a line. One of only zeros and ones is more often a direction, unless the line says so. */
export function colorsIn(line: string): (Span & { rgb: number[] })[] {
  return [...line.matchAll(COLOR)].flatMap(({ 0: found, index, ...groups }) => {
    const rgb = [1, 2, 3].map((group) => Number(groups[group]));
    const isColor = rgb.every((c) => c <= 1) &&
      (COLOR_WORDS.test(line) || (found[0] === "(" && rgb.filter((c) => c % 1).length > 1));
    return isColor ? [{ start: index + 1, end: index + found.length - 1, rgb }] : [];
  });
}
