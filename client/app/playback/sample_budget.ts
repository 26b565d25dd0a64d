import { signal } from "@preact/signals";
import { clamp } from "../../geometry/vectors.ts";
import type { Accumulation } from "../../graph/accumulation.ts";

const SECONDS = { slow: 1 / 20, quick: 1 / 50 };
/** With less, a frame's other passes would take most of the time. */
const MIN_FRACTION = 1 / 8;

/** Keeps the page responsive while the path tracer gathers. */
export class SampleBudget {
  /** How much of a sample to add in a frame that no script asked for. */
  fraction = 1 / 4;
  /** Samples are adding up, so there is no motion to keep smooth, and the picture can have its full size. */
  readonly isResting = signal(false);

  noteFrame(seconds: number): void {
    this.fraction = clamp(
      this.fraction * (seconds > SECONDS.slow ? 0.5 : seconds < SECONDS.quick ? 2 : 1),
      MIN_FRACTION,
      1,
    );
  }

  /** Going to the full size starts anew once, which is not yet motion. */
  noteSamples(accumulation?: Accumulation): void {
    if (!accumulation || accumulation.restartsInARow >= 3) this.isResting.value = false;
    else if (accumulation.samples >= 2) this.isResting.value = true;
  }
}
