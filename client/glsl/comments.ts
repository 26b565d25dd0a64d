import { type Message, msg } from "../../common/message.ts";

export interface SplitText {
  /** The text with its comments turned to spaces: every character stays at its offset. */
  code: string;
  /** The text after `//`, by line number. */
  lineComments: Map<number, string>;
  /** The line of a block comment that is never closed. */
  unclosedAt?: number;
  /** Lines whose comment ends in a backslash, and so takes in the code of the next. */
  continuedAt: number[];
}

export function splitComments(text: string): SplitText {
  const lineComments = new Map<number, string>();
  let unclosedAt: number | undefined;
  const continuedAt: number[] = [];
  let line = 1;
  const code = text.replace(
    /\n|\/\/(?:\\\n|[^\n])*|\/\*[^]*?(\*\/|$)/g,
    (match, closing: string | undefined, at: number) => {
      if (match.startsWith("//")) lineComments.set(line, match.slice(2).trim());
      else if (closing === "") unclosedAt = line;
      if (/^\/\/[^]*\\\n[ \t]*(?!\/\/)\S/.test(match)) continuedAt.push(line);
      line += match.split("\n").length - 1;
      const blank = match.replace(/[^\n]/g, " ");
      // A directive goes on after a block comment that spans lines.
      const isInDirective = closing && /^\s*#\s*define/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
      return isInDirective && match.includes("\n") && !match.includes("\n\n")
        ? blank.replaceAll(" \n", "\\\n")
        : blank;
    },
  );
  return { code, lineComments, unclosedAt, continuedAt };
}

const FAMILIAR_STRAYS: [RegExp, Message][] = [
  [/[\u2018-\u201f]/, msg("subject.curlyQuote")],
  [/[\u00a0\u202f]/, msg("subject.noBreakSpace")],
  [/[\u200b-\u200d\u2060\ufeff]/, msg("subject.zeroWidth")],
  [/\p{Zs}/u, msg("subject.unusualSpace")],
  [/[\u2010-\u2015\u2212]/, msg("subject.dash")],
  [/[\uff01-\uff5e]/, msg("subject.fullWidth")],
];

/** Names the first character in a line of code that GLSL does not have. Slides and chat programs add them. */
export function describeStrayCharacter(code: string): Message | undefined {
  const stray = /[^\t\v\f -~]/u.exec(code);
  if (!stray) return undefined;
  const name = FAMILIAR_STRAYS.find(([pattern]) => pattern.test(stray[0]))?.[1] ?? msg("subject.character");
  const codePoint = stray[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return msg("glsl.strayCharacter", { index: stray.index + 1, name, stray: stray[0], codePoint });
}
