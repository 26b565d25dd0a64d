import { type Message, msg } from "../../../common/message.ts";
import type { Place, Problem } from "../../../common/problem.ts";

const MAX_WARNINGS = 100;

/** Keeps each message once, with the first place where it arose. */
export class Warnings {
  readonly #byMessage = new Map<string, Problem>();

  add({ file, line }: Place, message: Message): void {
    const count = this.#byMessage.size;
    if (count > MAX_WARNINGS || this.#byMessage.has(JSON.stringify(message))) return;
    if (count === MAX_WARNINGS) message = msg("model.moreWarnings", { limit: MAX_WARNINGS });
    this.#byMessage.set(JSON.stringify(message), { file, line, message, isWarning: true });
  }

  all(): Problem[] {
    return [...this.#byMessage.values()];
  }
}
