import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { sameValue } from "../../common/parameters.ts";
import { InputError, type Problem } from "../../common/problem.ts";
import type { PassState } from "../../common/script_api.ts";
import { Turns } from "../../common/turns.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import type { NanProblem } from "../graph/nan_check.ts";
import type { BuiltPass } from "../graph/programs.ts";
import type { QualityName } from "../passes/quality.ts";
import { AutoQuality } from "./auto_quality.ts";
import { FrameLoop } from "./frame_loop.ts";
import type { Gpu } from "./gpu.ts";
import type { Recipe } from "./outline.ts";
import { type Instrument, Projector } from "./projector.ts";
import { Renderer } from "./renderer.ts";
import type { Store } from "./store.ts";
import { Take } from "./take.ts";
import { FRAME_SECONDS, Timeline } from "./timeline.ts";
import { truthRecipe } from "./truth.ts";
import type { Viewer } from "./viewer.ts";
import type { Watching } from "./watching.ts";

/** A slower machine gets slow motion rather than jumps. */
const LONGEST_FRAME_SECONDS = 0.1;

/** A script that has just asked for something will likely ask again, and would wait behind a frame drawn meanwhile. */
const AFTER_SCRIPT_MS = 150;

interface Parts {
  store: Store;
  /** The document as it is to be compiled. */
  recipe: ReadonlySignal<Recipe>;
  gpu: Gpu;
  viewer: Viewer;
  watching: Watching;
}

/** Decides when time moves and when a frame is drawn, and keeps the programs true to the document. */
export class Player {
  readonly isPlaying = signal(false);
  /** Simulated seconds to each real one, while playing. */
  readonly speed = signal(1);
  readonly problems = signal<readonly Problem[]>([]);
  readonly nan = signal<NanProblem | undefined>(undefined);
  readonly passes = signal<readonly PassState[]>([]);
  /** The passes of the latest frame that the GPU has finished, and the timeline that it showed. */
  readonly drawn = signal<{ timeline: Timeline; passes: readonly BuiltPass[] } | undefined>(undefined);
  readonly loop: FrameLoop;
  readonly projector: Projector;
  #onFirstPicture!: () => void;
  readonly firstPicture = new Promise<void>((resolve) => this.#onFirstPicture = resolve);

  readonly #parts: Parts;
  readonly #auto = new AutoQuality();
  readonly #scripts = signal(0);
  readonly #autoLevel = computed<QualityName>(() =>
    this.isPlaying.value && this.#scripts.value === 0 && !this.projector.pace.isResting.value
      ? this.#auto.level.value
      : "high"
  );
  readonly quality = computed(() => this.projector.current.quality(this.#autoLevel.value));
  /** `auto` has gone below `high` to keep the picture moving. */
  readonly isLowered = computed(() => this.quality.value !== this.projector.current.quality("high"));
  readonly #builds = new Turns();
  readonly #requests = new Turns();
  /** It was playing until truth was asked for. */
  #playsAfterTruth = false;
  #afterScript?: ReturnType<typeof setTimeout>;

  constructor(parts: Parts) {
    const { store, recipe, gpu, viewer, watching } = this.#parts = parts;
    const renderer = new Renderer(gpu.inspector.value!, { width: 1, height: 1 });
    const current = new Take(recipe, new Timeline(store.scene.value, store.params.value), renderer);
    this.projector = new Projector(current, viewer, () => store.camera.value);
    this.loop = new FrameLoop((seconds) => this.#tick(seconds), () => this.#finished());

    computed(() => [store.openings.value, store.scene.value]).subscribe(() => this.restart());
    store.params.subscribe((params) => current.timeline.configure(params));
    store.game.subscribe((game) => {
      for (const timeline of this.timelines) timeline.play(game);
      this.invalidate();
    });
    store.camera.subscribe(() => this.invalidate());
    viewer.state.subscribe(() => {
      this.projector.requestShowing();
      this.loop.wake();
    });
    this.isPlaying.subscribe((isPlaying) => {
      if (isPlaying) this.#playsAfterTruth = false;
      this.loop.wake();
    });
    gpu.inspector.subscribe((inspector) => {
      if (!inspector || inspector === this.renderer.inspector) return;
      for (const take of this.projector.takes) take.renderer = new Renderer(inspector, take.renderer.display);
      this.settled();
    });
    computed(() => [recipe.value, this.#autoLevel.value, watching.request.value]).subscribe(() =>
      this.settled()
    );
  }

  get renderer(): Renderer {
    return this.projector.current.renderer;
  }

  get timelines(): Timeline[] {
    return this.projector.timelines;
  }

  restart(): void {
    const scene = this.#parts.store.scene.value;
    if (this.projector.truth ? scene.isFlat : this.projector.pinned.value?.recipe.value.scene !== scene) {
      this.unpin();
    }
    for (const take of this.projector.takes) take.restart(this.projector.current);
    for (const timeline of this.timelines) timeline.play(this.#parts.store.game.value);
    this.settled();
  }

  /** Keeps the document as it is now running beside the current one, from this very moment. */
  pin(): Promise<void> {
    this.unpin();
    const { recipe, timeline, renderer } = this.projector.current;
    this.projector.pinned.value = new Take(
      signal(recipe.value),
      timeline.fork(),
      new Renderer(renderer.inspector, renderer.display),
    );
    return this.settled();
  }

  /** Has the path tracer draw the same scene beside the current document, wherever that goes. */
  pinTruth(): Promise<void> {
    if (this.#parts.store.scene.value.isFlat) throw new InputError("The canvas has no scene to trace.");
    if (this.projector.truth) return this.settled();
    this.unpin();
    const { recipe, timeline, renderer: { inspector, display } } = this.projector.current;
    const truth = computed(() => truthRecipe(recipe.value));
    this.projector.gauge.latest.value = undefined;
    this.projector.pinned.value = new Take(truth, timeline, new Renderer(inspector, display), true);
    return this.settled();
  }

  /** Truth converges only while nothing moves. So this pauses, until it is closed. */
  pauseForTruth(): void {
    this.#playsAfterTruth ||= this.isPlaying.value;
    this.isPlaying.value = false;
  }

  unpin(): void {
    const pinned = this.projector.pinned.value;
    if (!pinned) return;
    this.projector.pinned.value = undefined;
    if (pinned.isTruth && this.#playsAfterTruth) this.isPlaying.value = true;
    this.#builds.take(() => pinned.renderer.dispose());
    this.replay();
  }

  /** Resolves once the programs are those of the document. */
  settled(): Promise<void> {
    return this.#builds.take(async () => {
      const { gpu, viewer, watching } = this.#parts;
      await gpu.usable();
      let hasBuilt = false;
      for (const take of this.projector.takes) {
        const isNew = !take.canDraw;
        const hasChanged = await take.build(this.#autoLevel.value);
        if (hasChanged) this.invalidate(isNew ? "restart" : undefined);
        hasBuilt ||= hasChanged !== undefined;
      }
      if (!gpu.isUsable) return;
      if (this.projector.truth) await this.projector.gauge.prepare(this.renderer, this.#parts.recipe.value);
      if (await watching.follow(this.renderer, hasBuilt)) this.replay();
      if (!hasBuilt) return;
      this.problems.value = this.renderer.problems;
      this.nan.value = this.renderer.nan;
      this.passes.value = this.renderer.passes();
      if (!this.renderer.has(viewer.buffer.value) && !watching.request.value) viewer.show("screen");
      this.loop.wake();
    });
  }

  /** The same, and edited loops have been seen to end, or been reported. */
  async checked(): Promise<void> {
    await this.settled();
    this.#expectScript();
    if (!this.renderer.isOnTrial) return;
    await this.#undisturbed(async () => {
      this.projector.makeReadable();
      await this.#finished();
    });
  }

  /** Says that the picture no longer shows what is so. */
  invalidate(history?: "restart"): void {
    this.projector.invalidate(!this.isPlaying.value, history === "restart");
    this.loop.wake();
  }

  /** Shows the instruments the present frame again. */
  replay(): void {
    this.projector.requestReplay();
    this.loop.wake();
  }

  /** Returns a function that takes it away again. */
  attach(instrument: Instrument): () => void {
    this.projector.instruments.add(instrument);
    this.replay();
    return () => void this.projector.instruments.delete(instrument);
  }

  resize(size: FixedSize): void {
    if (sameValue(size, this.renderer.display)) return;
    for (const take of this.projector.takes) take.renderer.display = size;
    this.invalidate();
  }

  simulate(seconds: number): void {
    for (const timeline of this.timelines) timeline.skip(seconds);
    this.projector.invalidate(true, false);
    this.loop.wake();
  }

  step(frames: number): Promise<void> {
    return this.#undisturbed(async () => {
      for (let frame = 1; frame <= frames; frame++) {
        while (!this.#canDraw()) await this.settled();
        this.projector.settleHistory();
        const isOnTrial = this.renderer.isOnTrial;
        this.projector.drawNext(FRAME_SECONDS, "script", frame === frames);
        // Waiting now and then keeps the page alive, and the GPU's queue short.
        if (isOnTrial || frame % 8 === 0 || frame === frames) await this.#finished();
      }
    });
  }

  /** One frame on, after which the path tracer goes on gathering. */
  async stepByHand(): Promise<void> {
    this.isPlaying.value = false;
    await this.step(1);
    this.projector.mayGather = true;
  }

  /** Runs `action` at a moment when the buffers hold the current frame. */
  withFrame<Result>(action: (renderer: Renderer) => Result | Promise<Result>): Promise<Result> {
    return this.#undisturbed(async () => {
      this.projector.makeReadable();
      if (this.renderer.isOnTrial) await this.#finished();
      while (!this.#canDraw()) await this.settled();
      this.projector.makeReadable();
      const { renderer } = this;
      let result = await action(renderer);
      // It may have drawn a pass that the picture does not need, whose loops have only now been tried.
      if (renderer === this.renderer && renderer.isOnTrial) {
        await this.#finished();
        this.projector.makeReadable();
        result = await action(renderer);
      }
      if (renderer === this.renderer && this.#parts.gpu.isUsable) return result;
      throw new InputError("The graphics context was lost meanwhile. Ask again.");
    });
  }

  #canDraw(): boolean {
    return this.#parts.gpu.isUsable && this.projector.canDraw;
  }

  /** Holds the frame loop while a script's request is served. */
  async #undisturbed<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#scripts.value++;
    try {
      return await this.#requests.take(async () => {
        do await this.settled(); while (!this.#canDraw());
        return task();
      });
    } finally {
      this.#scripts.value--;
      this.#onFirstPicture(); // The script may have drawn it.
      this.#expectScript();
      this.loop.wake();
    }
  }

  #expectScript(): void {
    clearTimeout(this.#afterScript);
    this.#afterScript = setTimeout(() => {
      this.#afterScript = undefined;
      this.loop.wake();
    }, AFTER_SCRIPT_MS);
  }

  /** True if it drew. */
  #tick(seconds: number | undefined): boolean {
    if (this.#scripts.value > 0 || !this.#canDraw()) return false;
    if (seconds) this.projector.pace.noteFrame(seconds);
    if (!this.isPlaying.value) return this.#afterScript === undefined && this.projector.improve();
    if (seconds && !this.projector.pace.isResting.value) this.#auto.record(seconds);
    this.projector.drawNext(
      this.speed.value * Math.min(seconds || FRAME_SECONDS, LONGEST_FRAME_SECONDS),
      "page",
    );
    return true;
  }

  async #finished(): Promise<void> {
    const wasTimed = !this.renderer.graph.timer.isIdle;
    const { current } = this.projector;
    const drawn = current.canDraw &&
      { timeline: current.timeline, passes: this.renderer.graph.steps.map(({ node }) => node) };
    const measuring = this.projector.measureError();
    const verdicts = await Promise.all(this.projector.takes.map((take) => take.finished()));
    await measuring;
    this.projector.isTrying.value = false;
    if (!sameValue(this.nan.value, this.renderer.nan)) this.nan.value = this.renderer.nan;
    if (drawn && this.#parts.gpu.isUsable) this.drawn.value = drawn;
    this.#onFirstPicture();
    if (wasTimed) this.passes.value = this.renderer.passes();
    // Another wait may have heard a verdict first, and its build is waited for as well.
    if (verdicts.includes(true) || this.#scripts.value > 0) await this.settled();
  }
}
