import { type Message, msg } from "./message.ts";

/** Suggests the candidate nearest to a misspelt word, if any is near. */
export function didYouMean(word: string, candidates: Iterable<string>): Message | undefined {
  if (word.length > 100) return undefined;
  const wanted = word.toLowerCase();
  let nearest = "";
  let least = Math.max(2, word.length / 3) + 0.5;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const lacksOnlyItsPrefix = lower.endsWith(`.${wanted}`) || lower.endsWith(`/${wanted}`);
    const distance = lacksOnlyItsPrefix ? 1 : editDistance(wanted, lower);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest === "" ? undefined : msg("hint.didYouMean", { nearest });
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
