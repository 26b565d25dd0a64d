/** Rewrites a fragment shader so that it puts out the value of one expression. See inspect/watch.frag. */
import { msg } from "../../common/message.ts";
import { InputError } from "../../common/problem.ts";
import type { Output } from "./annotations.ts";
import { splitComments } from "./comments.ts";
import type { Source } from "./preprocess.ts";
import { bracketed, commonEnds, inserting, type Span, surrounded } from "./rewriting.ts";

export interface Watch extends Span {
  path: string;
  /** The file's text, in which the span lies. */
  text: string;
}

const TYPE_BEFORE = /\b(?:bool|u?int|float|[biu]?vec[234]|mat[234x]+)\s+$/;
const ASSIGNMENT_AFTER = /^(?:\s*(?:\.\w+|\[[^\]]*\]))*\s*(?:(?:[-+*/%&|^]|<<|>>)?=(?!=)|\+\+|--)/;

/** Drops the spaces and the semicolon that a hand selects along with an expression. */
export function trimSpan(text: string, { start, end }: Span): Span {
  // A type's name stands for the variable that it declares.
  if (TYPE_BEFORE.test(`${text.slice(start, end)} `)) end += /^\s+\w+/.exec(text.slice(end))?.[0].length ?? 0;
  const selected = text.slice(start, end);
  return { start: end - selected.trimStart().length, end: start + selected.replace(/[\s;]*$/, "").length };
}

/** The file's text with the expression wrapped, and what to look at after `main` if it is a global. One that `isWritten` is read afterwards. */
export function wrapExpression(
  { text, ...span }: Watch,
  isWritten: boolean,
): { text: string; global: string } {
  const { code } = splitComments(text);
  // Of a whole declaration, it is the variable that is meant.
  const [declaration, variable] =
    /^(?:const\s+)?\w+\s+(\w+)(?=\s*(?:=|$))/.exec(code.slice(span.start, span.end)) ?? [];
  const end = variable ? span.start + declaration!.length : span.end;
  const start = variable ? end - variable.length : span.start;
  const expression = code.slice(start, end);
  if (expression.trim() === "") throw new InputError(msg("watch.emptySelection"));
  if (expression.includes(";") || bracketed(`(${expression})`, 0)?.close !== expression.length + 1) {
    throw new InputError(msg("watch.partialExpression"));
  }

  const look = `tb_watch(${expression.replaceAll("\n", " ")})`;
  const adding = (at: number, added: string): { text: string; global: string } => {
    return { text: inserting(text, [{ at, text: added }]), global: "" };
  };
  const [before, after] = [code.slice(0, start), code.slice(end)];
  const enclosing = openBrackets(before);
  const statement = before.slice(Math.max(...[..."{};"].map((end) => before.lastIndexOf(end))) + 1);
  const isInDeclaration = /^\s*(?:(?:const|\w+p)\s+)*(?!return\b|else\b)\w+\s+\w/.test(
    statement + expression,
  );
  const isLaterDeclarator = isInDeclaration && /,\s*$/.test(before) && openBrackets(statement).length === 0;
  const isDeclared = TYPE_BEFORE.test(before) || isLaterDeclarator;
  const isInMacro = /^\s*#/.test(before.slice(before.lastIndexOf("\n") + 1));

  if (enclosing.length === 0 && !isInMacro) return { text, global: `${look};` };
  if (isDeclared && code[enclosing[0]] === "(") return adding(code.indexOf("{", end) + 1, `${look};`);
  // A variable that is being given a value is looked at just afterwards.
  if (isWritten || isDeclared || ASSIGNMENT_AFTER.test(after) || /(?:\+\+|--)\s*$/.test(before)) {
    const header = enclosing.find((open) => /\bfor\s*$/.test(code.slice(0, open)));
    const [firstSemicolon] = header === undefined ? [] : bracketed(code, header)?.semicolons ?? [];
    if (firstSemicolon) return adding(firstSemicolon + 1, `${look}, `);
    return adding(code.indexOf(";", end), `${isDeclared || isInDeclaration ? ";" : ","} ${look}`);
  }
  return { text: inserting(text, [{ at: start, text: "tb_watch((" }, { at: end, text: "))" }]), global: "" };
}

/** Turns the shader's outputs into plain variables, and gives it the watch's two in their place. */
export function divertOutputs(source: Source, instrument: string, global: string): Source {
  let code = source.code.replace(/\bmain\b/g, "tb_watchedMain");
  for (const { name } of source.outputs) {
    const declaration = new RegExp(String.raw`layout\s*\([^)]*\)\s*out\b(?=[\w\s]+\b${name}\s*;)`);
    code = code.replace(declaration, (found) => found.replace(/[^\n]/g, " "));
  }
  const common = {
    role: "output",
    description: "",
    size: { divisor: 1 },
    view: "grey",
    place: source.lines[0],
  } as const;
  const outputs: Output[] = [
    { ...common, name: "tb_value", type: "vec4", format: "rgba32f", location: 0 },
    { ...common, name: "tb_tally", type: "vec2", format: "rg32f", location: 1 },
  ];
  return { ...surrounded(source, code, instrument, `void tb_watchGlobal() { ${global} }`), outputs };
}

/** The same expression in a text that has since been edited. Nothing if the edit cut through one of its ends. */
export function followEdit(watch: Watch, text: string): Watch | undefined {
  const { start, tail } = commonEnds(watch.text, text);
  const [editEnd, growth] = [watch.text.length - tail, text.length - watch.text.length];
  if (start >= watch.end) return { ...watch, text };
  if (editEnd <= watch.start) return { ...watch, text, start: watch.start + growth, end: watch.end + growth };
  // A save from another editor may change lines on both sides of it.
  const line = watch.text.slice(watch.text.lastIndexOf("\n", watch.start) + 1, watch.end);
  const end = text.indexOf(line) + line.length;
  if (text.includes(line)) return { ...watch, text, start: end - (watch.end - watch.start), end };
  return start >= watch.start && editEnd <= watch.end
    ? { ...watch, text, end: watch.end + growth }
    : undefined;
}

/** The offsets of the brackets still open at the end of `code`, outermost first. */
function openBrackets(code: string): number[] {
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[(){}]/g)) {
    if ("({".includes(bracket)) open.push(index);
    else open.pop();
  }
  return open;
}
