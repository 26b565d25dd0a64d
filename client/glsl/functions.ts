import { splitComments } from "./comments.ts";
import { bracketed, type Span } from "./rewriting.ts";

/** What lies between the braces of the first function of this name. */
export function bodyOf(text: string, name: string): Span | undefined {
  const { code } = splitComments(text);
  for (const { 0: head, 1: found, index } of code.matchAll(/\b(\w+)\s*\(/g)) {
    const close = found === name ? bracketed(code, index + head.length - 1)?.close : undefined;
    if (close === undefined) continue;
    const open = close + 1 + code.slice(close + 1).search(/\S|$/);
    const end = code[open] === "{" ? bracketed(code, open)?.close : undefined;
    if (end !== undefined) return { start: open + 1, end };
  }
}
