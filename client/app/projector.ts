import { signal } from "@preact/signals";
import type { Camera } from "../../common/document.ts";
import type { RunOptions } from "../graph/graph.ts";
import type { Renderer, Succession } from "./renderer.ts";
import type { Take } from "./take.ts";
import type { Viewer } from "./viewer.ts";

/** Sees each buffer of one frame, and is told when there are no more. */
export interface Observer {
  observe: NonNullable<RunOptions["observe"]>;
  end(): void;
}

/** Asked before each frame whether it wants to see it. `isLast` when no other will follow for now. */
export type Instrument = (renderer: Renderer, isLast: boolean) => Observer | undefined;

/** Draws the takes in step, and knows what the picture still lacks. */
export class Projector {
  readonly pinned = signal<Take | undefined>(undefined);
  readonly instruments = new Set<Instrument>();
  /** A frame with a shader on trial is on the GPU. */
  readonly isTrying = signal(false);

  /** The document has changed since the picture was drawn. */
  #isStale = true;
  /** The next frame may use the picture as history. */
  #continues = false;
  /** How many frames have gone into a picture of a paused instant. 0 after a step. */
  #stills = 0;
  #wantsReplay = false;
  #wantsShowing = false;

  constructor(
    readonly current: Take,
    private readonly viewer: Viewer,
    private readonly camera: () => Camera,
  ) {}

  get takes(): Take[] {
    return this.pinned.value ? [this.current, this.pinned.value] : [this.current];
  }

  get canDraw(): boolean {
    return this.takes.every((take) => take.canDraw);
  }

  get isCurrent(): boolean {
    return !this.#isStale && !this.#isOnTrial();
  }

  /** Says that the picture no longer shows what is so. A `jump` spoils it as history for anti-aliasing. */
  invalidate(isJump: boolean, isRestart: boolean): void {
    this.#isStale = true;
    if (isRestart || (isJump && this.#stillFrames() > 0)) this.#continues = false;
  }

  requestReplay(): void {
    this.#wantsReplay = true;
  }

  requestShowing(): void {
    this.#wantsShowing = true;
  }

  /** Advances time and draws. */
  drawNext(seconds: number, isLast: boolean): void {
    const follows = this.#continues && this.current.timeline.frames > 0;
    for (const take of this.takes) take.timeline.advance(seconds);
    this.#stills = 0;
    this.#draw(follows ? "next" : "first", isLast);
    this.#continues = true;
  }

  /** Does the next thing that a paused picture needs. False if it needs nothing. */
  improve(): boolean {
    if (this.#isStale || (this.#stills > 0 && this.#stills < this.#stillFrames())) {
      this.#drawStill(this.#isStale);
    } else if (this.#wantsReplay) this.replay(this.#observers(true));
    else if (this.#wantsShowing && !this.#isOnTrial()) this.show();
    else return false;
    return true;
  }

  /** Draws a change made while paused, if it will count as history. Else that would depend on the wall clock. */
  settleHistory(): void {
    if (this.#isStale && this.#continues && this.#stillFrames() === 0) this.#drawStill(true);
  }

  /** Brings the buffers up to date. A script gets a paused picture's first frame, however far it had been refined. */
  makeReadable(): void {
    if (this.#isStale || this.#stills > 1) this.#drawStill(true);
  }

  replay(observers: Observer[]): void {
    this.current.renderer.replay([this.viewer.buffer.value], optionsFor(observers, false));
    this.#finish(observers);
  }

  /** A shader on trial may have drawn nonsense, so its first frame waits for the verdict. */
  show(): void {
    this.#wantsShowing = this.#isOnTrial();
    if (this.#wantsShowing) return;
    const { renderer } = this.current;
    const { canvas } = renderer.inspector.device.gl;
    const { width, height } = renderer.display;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const exhibit = this.viewer.exhibit(renderer, this.pinned.value?.renderer);
    if (exhibit) renderer.inspector.show(exhibit);
  }

  /** While paused, the same instant is drawn over and over until anti-aliasing has settled. */
  #drawStill(isFirst: boolean): void {
    this.#stills = isFirst ? 1 : this.#stills + 1;
    const keepsHistory = this.#stillFrames() === 0 && this.#continues && this.current.timeline.frames > 0;
    this.#draw(keepsHistory ? "again" : isFirst ? "first" : "next", this.#stills >= this.#stillFrames());
    this.#continues = keepsHistory;
  }

  #draw(succession: Succession, isLast: boolean): void {
    this.isTrying.value = this.#isOnTrial();
    const observers = this.#observers(isLast);
    for (const take of this.takes) {
      const options = take === this.current ? optionsFor(observers, isLast) : {};
      take.draw(this.camera(), succession, this.#stills > 1, [this.viewer.buffer.value], options);
    }
    this.#isStale = false;
    this.#finish(observers);
  }

  #finish(observers: Observer[]): void {
    for (const observer of observers) observer.end();
    this.#wantsReplay = false;
    this.show();
  }

  #observers(isLast: boolean): Observer[] {
    const isWanted = isLast || this.#wantsReplay;
    return [...this.instruments].flatMap((instrument) => instrument(this.current.renderer, isWanted) ?? []);
  }

  #stillFrames(): number {
    return Math.max(...this.takes.map((take) => take.stillFrames));
  }

  #isOnTrial(): boolean {
    return this.takes.some((take) => take.renderer.isOnTrial);
  }
}

/** Passes are timed only when someone will look. */
function optionsFor(observers: Observer[], isLast: boolean): RunOptions {
  if (observers.length === 0) return { timed: isLast };
  return {
    timed: true,
    observe: (write, texture) => observers.forEach((observer) => observer.observe(write, texture)),
  };
}
