import type { SplitText } from "./comments.ts";

/** A `uniform`, `out` or `const` outside every function. */
export interface Declaration {
  qualifier: "uniform" | "out" | "const";
  type: string;
  name: string;
  isArray: boolean;
  /** From `layout(location = N)`. */
  location?: number;
  /** What follows `=`. */
  initialiser?: string;
  line: number;
  /** Where the statement starts, and where its `;` is. */
  start: number;
  end: number;
  /** The comment at the end of its line, after any lines directly above it that begin with `// @`. */
  comment: string;
  commentLines: number[];
}

const STATEMENT =
  /^(?:layout\s*\(([^)]*)\)\s*)?(?:(?:flat|smooth|centroid|invariant)\s+)*(uniform|out|const)\s+(?:(?:high|medium|low)p\s+)?(\w+)\s+([^]+)$/;

export function findDeclarations({ code, lineComments }: SplitText): Declaration[] {
  const lines = code.split("\n");
  const declarations: Declaration[] = [];
  for (const { text, ...span } of topLevelStatements(code)) {
    const [, layout, qualifier, type, declarators] = STATEMENT.exec(text) ?? [];
    if (!qualifier) continue;
    const location = layout?.match(/location\s*=\s*(\d+)/)?.[1];

    let first = span.line;
    while (lineComments.has(first - 1) && lines[first - 2].trim() === "") first--;
    while (first < span.line && !lineComments.get(first)!.startsWith("@")) first++;
    const commentLines = [...Array(span.line - first).keys()].map((index) => first + index);
    if (lineComments.has(span.lastLine)) commentLines.push(span.lastLine);

    for (const declarator of qualifier === "const" ? [declarators] : declarators.split(",")) {
      const [, name, brackets, initialiser] =
        declarator.trim().match(/^(\w+)\s*(\[[^\]]*\])?\s*(?:=([^]*))?$/) ?? [];
      if (!name) continue;
      declarations.push({
        qualifier: qualifier as Declaration["qualifier"],
        type,
        name,
        isArray: brackets !== undefined,
        location: location === undefined ? undefined : Number(location),
        initialiser,
        line: span.line,
        start: span.start,
        end: span.end,
        comment: commentLines.map((line) => lineComments.get(line)).join(" "),
        commentLines,
      });
    }
  }
  return declarations;
}

interface Statement {
  text: string;
  start: number;
  end: number;
  line: number;
  lastLine: number;
}

function* topLevelStatements(codeWithDirectives: string): Generator<Statement> {
  const code = withoutDirectives(codeWithDirectives);
  let depth = 0;
  let line = 1;
  let open: { start: number; line: number } | undefined;
  for (let offset = 0; offset < code.length; offset++) {
    const character = code[offset];
    if (character === "\n") line++;
    if (character <= " ") continue;
    open ??= { start: offset, line };
    if (character === "{") depth++;
    if (character === "}") depth = Math.max(0, depth - 1);
    if (depth > 0 || (character !== ";" && character !== "}")) continue;
    if (character === ";") {
      yield { ...open, text: code.slice(open.start, offset), end: offset, lastLine: line };
    }
    open = undefined;
  }
}

/** Turns `#` lines, with their continuations, to spaces. */
export function withoutDirectives(code: string): string {
  return code.replace(/^[ \t]*#(?:\\\n|[^\n])*/gm, (directive) => directive.replace(/[^\n]/g, " "));
}
