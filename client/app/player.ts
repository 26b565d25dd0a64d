import { computed, effect, signal, untracked } from "@preact/signals";
import type { Camera } from "../../common/document.ts";
import { sameValue, valuesOf } from "../../common/parameters.ts";
import type { Pixels } from "../../common/pixels.ts";
import type { Problem } from "../../common/problem.ts";
import type { PassState } from "../../common/script_api.ts";
import { Turns } from "../../common/turns.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import type { RunOptions } from "../graph/graph.ts";
import { QUALITIES, type QualityName, RENDERING } from "../passes/quality.ts";
import { framesToSettle } from "../passes/taa.ts";
import { AutoQuality } from "./auto_quality.ts";
import { FrameLoop } from "./frame_loop.ts";
import type { Renderer } from "./renderer.ts";
import type { Store } from "./store.ts";
import { FRAME_SECONDS, Timeline } from "./timeline.ts";

/** Looks at frames as they are drawn. `isLast` when no other will follow for now. */
export type Watcher = (isLast: boolean) => RunOptions["observe"];

/** A slower machine gets slow motion rather than jumps. */
const LONGEST_FRAME_SECONDS = 0.1;

/** Decides when time moves and when a frame is drawn, and keeps the picture true to the document. */
export class Player {
  readonly isPlaying = signal(false);
  /** Compiling waits for a pause in typing. */
  readonly isTyping = signal(false);
  /** The buffer on the canvas. */
  readonly viewed = signal("screen");
  readonly problems = signal<readonly Problem[]>([]);
  readonly passes = signal<readonly PassState[]>([]);
  readonly watchers = new Set<Watcher>();
  readonly loop: FrameLoop;
  timeline!: Timeline;
  #onFirstPicture!: () => void;
  readonly firstPicture = new Promise<void>((resolve) => this.#onFirstPicture = resolve);

  readonly #store: Store;
  readonly #auto = new AutoQuality();
  readonly #scripts = signal(0);
  readonly quality = computed<QualityName>(() => {
    const { quality } = valuesOf(RENDERING, this.#store.params.value);
    if (quality !== "auto") return quality;
    return this.isPlaying.value && this.#scripts.value === 0 ? this.#auto.level.value : "high";
  });

  readonly #builds = new Turns();
  readonly #requests = new Turns();
  #built?: { inputs: unknown[]; timeline: Timeline };
  /** The document has changed since the picture was drawn. */
  #isStale = true;
  #wantsReplay = false;
  /** How many frames have gone into a picture of a paused instant. 0 after a step. */
  #stills = 0;
  /** The next step follows on from the picture, and may use it as history. */
  #continues = false;
  #cameras!: { camera: Camera; previousCamera: Camera };

  constructor(store: Store, readonly renderer: Renderer) {
    this.#store = store;
    this.loop = new FrameLoop((seconds) => this.#tick(seconds), () => this.#finished());
    computed(() => [store.openings.value, store.scene.value]).subscribe(() => this.restart());
    store.params.subscribe((params) => this.timeline.configure(params));
    store.camera.subscribe(() => this.invalidate());
    this.viewed.subscribe(() => this.replay());
    this.isPlaying.subscribe(() => this.loop.wake());
    effect(() => {
      this.#inputs();
      if (!this.isTyping.value) untracked(() => this.settled());
    });
  }

  restart(): void {
    this.timeline = new Timeline(this.#store.scene.value, this.#store.params.value);
    this.#continues = false;
    this.settled();
  }

  /** Resolves once the programs are those of the document. */
  settled(): Promise<void> {
    return this.#builds.take(async () => {
      const { timeline } = this;
      const inputs = this.#inputs();
      const isNew = timeline !== this.#built?.timeline;
      if (!isNew && inputs.every((input, index) => input === this.#built!.inputs[index])) return;
      const hasChanged = await this.renderer.build(
        this.#store.recipe.value,
        QUALITIES[this.quality.value],
        isNew,
      );
      this.#built = { inputs, timeline };
      this.problems.value = this.renderer.problems;
      if (!this.renderer.buffers.has(this.viewed.value)) this.viewed.value = "screen";
      if (hasChanged || isNew) this.invalidate();
      this.passes.value = this.renderer.passes();
    });
  }

  /** Says that the picture no longer shows what is so. */
  invalidate(): void {
    this.#isStale = true;
    if (!this.isPlaying.value) this.#continues = false;
    this.loop.wake();
  }

  /** Shows the watchers the present frame again. */
  replay(): void {
    this.#wantsReplay = true;
    this.loop.wake();
  }

  resize(size: FixedSize): void {
    if (sameValue(size, this.renderer.sizes.display)) return;
    this.renderer.resize(size);
    this.invalidate();
  }

  simulate(seconds: number): void {
    this.timeline.skip(seconds);
    this.invalidate();
    this.#continues = false;
  }

  step(frames: number): Promise<void> {
    return this.#undisturbed(async () => {
      for (let frame = 1; frame <= frames; frame++) {
        if (!this.#isBuilt()) await this.settled();
        this.#drawNext(FRAME_SECONDS, frame === frames);
        // Waiting now and then keeps the page alive, and the GPU's queue short.
        if (frame % 8 === 0 || frame === frames) await this.#finished();
      }
    });
  }

  read(buffer: string): Promise<Pixels> {
    return this.#undisturbed(() => {
      // How far a paused picture has been refined depends on the wall clock, so a script gets its first frame.
      if (this.#isStale || this.#stills > 1) this.#drawStill(true);
      return this.renderer.read(buffer);
    });
  }

  #inputs(): unknown[] {
    return [this.#store.recipe.value, this.quality.value];
  }

  #isBuilt(): boolean {
    return this.#built?.timeline === this.timeline;
  }

  /** Holds the frame loop while a script's request is served. */
  async #undisturbed<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#scripts.value++;
    try {
      return await this.#requests.take(() => this.settled().then(task));
    } finally {
      this.#scripts.value--;
      this.loop.wake();
    }
  }

  /** True if it drew. */
  #tick(seconds: number | undefined): boolean {
    if (this.#scripts.value > 0 || !this.#isBuilt()) return false;
    if (this.isPlaying.value) {
      if (seconds) this.#auto.record(seconds);
      this.#drawNext(Math.min(seconds || FRAME_SECONDS, LONGEST_FRAME_SECONDS), false);
    } else if (
      this.#isStale || (this.#stills > 0 && this.#stills < framesToSettle(this.#store.params.value))
    ) {
      this.#drawStill(this.#isStale);
    } else if (this.#wantsReplay) {
      this.renderer.replay([this.viewed.value], this.#watch(true));
      this.#show();
    } else {
      return false;
    }
    return true;
  }

  #drawNext(seconds: number, isLast: boolean): void {
    const camera = this.#store.camera.value;
    this.#cameras = { camera, previousCamera: this.#continues ? this.#cameras.camera : camera };
    this.timeline.advance(seconds);
    this.#stills = 0;
    const options = this.#watch(isLast);
    this.#draw(this.#continues, { ...options, timed: options.timed || isLast });
    this.#continues = true;
  }

  /** While paused, the same instant is drawn over and over until anti-aliasing has settled. */
  #drawStill(isFirst: boolean): void {
    const camera = this.#store.camera.value;
    if (isFirst) this.#cameras = { camera, previousCamera: camera };
    this.#stills = isFirst ? 1 : this.#stills + 1;
    this.#draw(!isFirst, this.#watch(this.#stills >= framesToSettle(this.#store.params.value)));
    this.#continues = false;
  }

  #draw(continues: boolean, options: RunOptions): void {
    const { simulation, time, timeStep, frames } = this.timeline;
    const clock = { time, timeStep, frameIndex: Math.max(0, frames - 1), isStill: this.#stills > 1 };
    this.renderer.draw({ scenery: simulation.scenery(), ...this.#cameras, ...clock }, continues, [
      this.viewed.value,
    ], options);
    this.#isStale = false;
    this.#show();
  }

  #show(): void {
    this.renderer.show(this.viewed.value);
    this.#wantsReplay = false;
  }

  #watch(isLast: boolean): RunOptions {
    const observers = [...this.watchers].flatMap((watcher) => watcher(isLast) ?? []);
    if (observers.length === 0) return {};
    return {
      timed: true,
      observe: (write, texture) => observers.forEach((observe) => observe(write, texture)),
    };
  }

  async #finished(): Promise<void> {
    const wasTimed = !this.renderer.graph.timer.isIdle;
    await this.renderer.finished();
    this.#onFirstPicture();
    if (wasTimed) this.passes.value = this.renderer.passes();
  }
}
