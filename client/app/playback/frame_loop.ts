/** A frame quicker than this may still be on the GPU while the next is prepared. */
const QUICK_SECONDS = 1 / 25;
const RATE_WINDOW_SECONDS = 0.5;

/** Runs frames for as long as there is something to draw, and never lets them queue up on the GPU. */
export class FrameLoop {
  /** Frames a second, lately. */
  rate = 0;
  #isRunning = false;

  /**
   * `draw` is given the time since the frame before, unless the loop has just woken, and returns false
   * when there was nothing to draw. `finished` resolves when the GPU has caught up.
   */
  constructor(
    private readonly draw: (seconds: number | undefined) => boolean,
    private readonly finished: () => Promise<void>,
  ) {}

  wake(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.#run();
  }

  async #run(): Promise<void> {
    let before: number | undefined;
    let inFlight: Promise<void> | undefined;
    const counted = { frames: 0, seconds: 0 };
    try {
      while (true) {
        const now = await new Promise<number>(requestAnimationFrame) / 1000;
        const seconds = before === undefined ? undefined : now - before;
        before = now;
        if (!this.draw(seconds)) return;

        counted.frames += seconds ? 1 : 0;
        counted.seconds += seconds ?? 0;
        if (counted.seconds > RATE_WINDOW_SECONDS) {
          this.rate = counted.frames / counted.seconds;
          counted.frames = counted.seconds = 0;
        }

        const earlier = inFlight;
        inFlight = this.finished();
        await (seconds !== undefined && seconds < QUICK_SECONDS ? earlier : inFlight);
      }
    } finally {
      this.#isRunning = false;
    }
  }
}
