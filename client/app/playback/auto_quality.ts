import { signal } from "@preact/signals";

const LEVELS = ["high", "medium", "low"] as const;

/** Between these two frame times nothing changes. */
const TOO_SLOW_SECONDS = 1 / 27;
const SMOOTH_SECONDS = 1 / 55;

/** A verdict needs this much evidence, so that one hitch is not taken for a slow machine. */
const WINDOW = { seconds: 0.6, frames: 3 };
const FIRST_PATIENCE_SECONDS = 3;

/** Chooses the quality that keeps the picture moving. */
export class AutoQuality {
  readonly level = signal<typeof LEVELS[number]>("high");
  #window: number[] = [];
  #smoothFor = 0;
  /** How long it must be smooth before a step up. Each step down makes that longer, so it settles. */
  #patience = FIRST_PATIENCE_SECONDS;

  record(frameSeconds: number): void {
    this.#window.push(frameSeconds);
    const elapsed = this.#window.reduce((sum, seconds) => sum + seconds);
    if (elapsed < WINDOW.seconds || this.#window.length < WINDOW.frames) return;
    const median = this.#window.sort((a, b) => a - b)[this.#window.length >> 1];
    this.#window = [];

    const index = LEVELS.indexOf(this.level.value);
    this.#smoothFor = median < SMOOTH_SECONDS ? this.#smoothFor + elapsed : 0;
    if (median > TOO_SLOW_SECONDS && index < LEVELS.length - 1) {
      this.level.value = LEVELS[index + 1];
      this.#patience *= 4;
    } else if (this.#smoothFor > this.#patience && index > 0) {
      this.level.value = LEVELS[index - 1];
      this.#smoothFor = 0;
    }
  }
}
