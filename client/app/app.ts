import { computed, effect, signal, untracked } from "@preact/signals";
import type { Problem } from "../../common/problem.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import { AssetLibrary } from "./assets/asset_library.ts";
import { EnvironmentMaps } from "./assets/environment_maps.ts";
import { Images } from "./assets/images.ts";
import { Models } from "./assets/models.ts";
import { Follower } from "./classroom/follower.ts";
import { Leader } from "./classroom/leader.ts";
import { Grader } from "./course/grader.ts";
import { LessonPlayer } from "./course/lesson_player.ts";
import { OffscreenRenderer } from "./course/offscreen_renderer.ts";
import { Address } from "./document/address.ts";
import { Carets } from "./document/carets.ts";
import { Drafts } from "./document/drafts.ts";
import { Presets } from "./document/presets.ts";
import { Settings } from "./document/settings.ts";
import { Store } from "./document/store.ts";
import { Undo } from "./document/undo.ts";
import { Viewer } from "./inspect/viewer.ts";
import { WatchController } from "./inspect/watch_controller.ts";
import { CompileScheduler } from "./playback/compile_scheduler.ts";
import { DragController } from "./playback/drag_controller.ts";
import { Gpu } from "./playback/gpu.ts";
import { Player } from "./playback/player.ts";
import { Precomputer } from "./playback/precomputer.ts";
import { ShaderQuarantine } from "./playback/shader_quarantine.ts";
import { Connection } from "./workspace/connection.ts";
import { Files } from "./workspace/files.ts";
import { ShaderSaver } from "./workspace/shader_saver.ts";

/** The playground without its panels: what both the page and the script API drive. */
export class App {
  readonly canvas = document.createElement("canvas");
  readonly connection = new Connection();
  readonly files = new Files(this.connection);
  readonly store = new Store(this.files);
  readonly saver = new ShaderSaver(this.files, this.store);
  readonly presets = new Presets(this.files, this.store);
  readonly settings = new Settings(this.files, this.store);
  readonly drafts = new Drafts(this.store, this.settings, this.saver);
  readonly address = new Address(this.files, this.store, this.presets, this.drafts);
  readonly undo = new Undo(this.store);
  readonly assets = new AssetLibrary(this.files);
  readonly images = new Images(this.assets.store, this.store);
  readonly models = new Models(this.assets.store, this.files, this.store);
  readonly environmentMaps = new EnvironmentMaps(this.assets.store, this.files, this.store);
  readonly precomputer = new Precomputer(this.store);
  readonly viewer = new Viewer();
  readonly watcher = new WatchController(this.store, this.viewer);
  readonly #watchedFile = computed(() => this.watcher.request.value?.path);
  readonly quarantine = new ShaderQuarantine(this.store);
  readonly compiler = new CompileScheduler(
    this.store,
    this.quarantine,
    computed(() => ({
      channelImages: this.images.uploads.value,
      environmentMap: this.environmentMaps.upload.value,
      precomputed: this.precomputer.result.value,
      pinnedFiles: [...this.store.description.value.pinnedFiles!, this.#watchedFile.value ?? []].flat(),
    })),
  );
  readonly carets = new Carets();
  readonly lessons: LessonPlayer = new LessonPlayer(this);
  readonly grader: Grader = new Grader(
    this.files,
    new OffscreenRenderer(
      this.files,
      this.assets.store,
      (action) => this.player.withFrame(({ inspector }) => action(inspector)),
    ),
  );
  /** One of these is there in a class. */
  readonly leading = signal<Leader | undefined>(undefined);
  readonly following = signal<Follower | undefined>(undefined);
  /** These are there once `start` has resolved. */
  gpu!: Gpu;
  player!: Player;
  dragging!: DragController;

  /** The picture's size in pixels: as a script has fixed it, or else as the page has room for. */
  readonly fixedSize = signal<FixedSize | undefined>(undefined);
  readonly fittingSize = signal<FixedSize>({ width: 256, height: 256 });

  readonly problems = computed<Problem[]>(() =>
    [
      this.address.problem.value,
      this.presets.problem.value,
      ...this.quarantine.problems.value,
      ...this.player.problems.value,
      this.player.nan.value,
      ...this.images.problems.value,
      ...this.models.problems.value,
      this.environmentMaps.binding.problem.value,
      this.precomputer.problem.value,
      ...this.settings.problems.value,
      ...this.files.problems.value,
    ].filter((problem) => problem !== undefined)
  );

  /** Resolves once all that the document names has been loaded or baked, or a problem says why not. */
  async loaded(): Promise<void> {
    await Promise.all([
      this.images.loaded(),
      this.models.binding.loaded(),
      this.environmentMaps.binding.loaded(),
    ]);
    await this.precomputer.finished();
  }

  /** Takes part in the class, if the server holds one or comes back with one. */
  attend(isAlone: boolean): void {
    this.files.role.subscribe((role) => {
      if (role === "teacher") this.leading.value ??= new Leader(this);
      if (role === "student") this.following.value ??= new Follower(this, isAlone);
    });
  }

  async start(): Promise<void> {
    const { files, store, quarantine, viewer, watcher } = this;
    const gpu = this.gpu = new Gpu(this.canvas);
    await files.open();
    await gpu.start(() => files.builtInShaders.value);
    for (const part of [this.settings, this.drafts, quarantine, this.address]) part.start();
    await this.images.loaded();

    const player = this.player = new Player({
      store,
      description: this.compiler.description,
      gpu,
      viewer,
      watcher,
    });
    this.dragging = new DragController(player);
    player.scheduler.isTrying.subscribe((isTrying) => quarantine.noteTrial(isTrying));
    gpu.losses.subscribe((losses) => {
      if (losses === 0) return;
      quarantine.quarantineEdited();
      player.unpin(); // It may hold an earlier version of the culprit.
    });
    effect(() => {
      const size = this.fixedSize.value ?? this.fittingSize.value;
      untracked(() => player.resize(size));
    });
    this.lessons.resume();
  }
}
