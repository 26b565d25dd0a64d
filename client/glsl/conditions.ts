/** Follows #if and #define far enough to know which lines are certainly left out. The compiler does the rest. */

/** Undefined where it cannot be told. */
type Truth = boolean | undefined;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

export class Conditions {
  /** For each open #if: whether this branch holds, and whether an earlier one did. */
  readonly #open: { holds: Truth; earlier: Truth }[] = [];
  /** Each macro's text, or null where it is not known whether it is defined. */
  readonly #macros = new Map<string, string | null>();

  /** Takes the next line. False if the compiler will skip it. The conditions themselves always count. */
  read(line: string): boolean {
    const [, directive, rest = ""] = /^\s*#\s*(\w+)\s*(.*?)\s*$/s.exec(line) ?? [];
    const innermost = this.#open.at(-1);
    if (/^if(n?def)?$/.test(directive)) {
      const condition = { if: rest, ifdef: `defined ${rest}`, ifndef: `!defined ${rest}` }[directive]!;
      this.#open.push({ holds: this.#evaluate(condition), earlier: false });
    } else if (innermost && (directive === "elif" || directive === "else")) {
      const earlier = either(innermost.earlier, innermost.holds);
      const holds = directive === "else" || this.#evaluate(rest);
      Object.assign(innermost, {
        earlier,
        holds: earlier || holds === false ? false : earlier === false ? holds : undefined,
      });
    } else if (directive === "endif") {
      this.#open.pop();
    } else if (this.#open.some(({ holds }) => holds === false)) {
      return false;
    } else if (directive === "define" || directive === "undef") {
      const [, name, text] = /^(\w*)\s*(.*)$/s.exec(rest)!;
      if (this.#open.some(({ holds }) => holds === undefined)) this.#macros.set(name, null);
      else if (directive === "define") this.#macros.set(name, text);
      else this.#macros.delete(name);
    }
    return true;
  }

  /** Knows a number, `defined`, the negation of either, and one comparison. */
  #evaluate(condition: string): Truth {
    const plain = condition
      .replace(/\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, bracketed, bare) => {
        const name = bracketed ?? bare;
        return /^(GL_|__)/.test(name) || this.#macros.get(name) === null
          ? "?"
          : String(Number(this.#macros.has(name)));
      })
      .replace(/\b[A-Za-z_]\w*/g, (name) => this.#macros.get(name) ?? "?")
      .replace(/^\((.*)\)$/, "$1");
    const [, not, alone] = /^(!?)\s*(\d+)$/.exec(plain) ?? [];
    if (alone) return (Number(alone) === 0) === Boolean(not);
    const [, a, operator, b] = /^(\d+)\s*([=!]=|[<>]=?)\s*(\d+)$/.exec(plain) ?? [];
    return operator ? COMPARISONS[operator](Number(a), Number(b)) : undefined;
  }
}

function either(a: Truth, b: Truth): Truth {
  return a || b || (a === false && b === false ? false : undefined);
}
