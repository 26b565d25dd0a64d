import type { Place, Problem } from "../../../common/problem.ts";

const MAX_WARNINGS = 100;

/** Keeps each message once, with the first place where it arose. */
export class Warnings {
  readonly #byMessage = new Map<string, Problem>();

  add({ file, line }: Place, message: string): void {
    const count = this.#byMessage.size;
    if (count > MAX_WARNINGS || this.#byMessage.has(message)) return;
    if (count === MAX_WARNINGS) message = `Warnings after the first ${MAX_WARNINGS} are not shown.`;
    this.#byMessage.set(message, { file, line, message, isWarning: true });
  }

  all(): Problem[] {
    return [...this.#byMessage.values()];
  }
}
