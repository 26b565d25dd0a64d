import { commonEnds, type Span } from "../../glsl/rewriting.ts";

/** The spans of `old` to replace, so that it becomes `text`. Lines that both have just once stay, if in order. */
export function differingSpans(old: string, text: string): (Span & { text: string })[] {
  const [before, after] = [old, text].map(uniqueLines);
  const spans: (Span & { text: string })[] = [];
  let [from, to] = [0, 0];
  const replaceUpTo = (end: number, newEnd: number): void => {
    const [a, b] = [old.slice(from, end), text.slice(to, newEnd)];
    if (a === b) return;
    let { start, tail } = commonEnds(a, b);
    // Neither end may fall between the two halves of a character.
    const isSecondHalf = (offset: number): boolean => /[\udc00-\udfff]/.test(a[offset] ?? "");
    if (isSecondHalf(start)) start--;
    if (isSecondHalf(a.length - tail)) tail--;
    spans.push({ start: from + start, end: end - tail, text: b.slice(start, b.length - tail) });
  };
  for (const [line, offset] of before) {
    const newOffset = after.get(line);
    if (newOffset === undefined || newOffset < to) continue;
    replaceUpTo(offset, newOffset);
    [from, to] = [offset + line.length, newOffset + line.length];
  }
  replaceUpTo(old.length, text.length);
  return spans;
}

/** With the offset of each. */
function uniqueLines(text: string): Map<string, number> {
  const [offsets, repeated] = [new Map<string, number>(), new Set<string>()];
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (offsets.has(line)) repeated.add(line);
    offsets.set(line, index);
  }
  for (const line of repeated) offsets.delete(line);
  return offsets;
}
