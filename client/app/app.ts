import { computed, effect, signal, untracked } from "@preact/signals";
import type { Problem } from "../../common/problem.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import { Address } from "./address.ts";
import { Carets } from "./carets.ts";
import { Following } from "./class/following.ts";
import { Leading } from "./class/leading.ts";
import { Compiling } from "./compiling.ts";
import { Connection } from "./connection.ts";
import { Drafts } from "./drafts.ts";
import { Files } from "./files.ts";
import { Gpu } from "./gpu.ts";
import { Holding } from "./holding.ts";
import { Images } from "./images.ts";
import { Examiner } from "./lessons/examiner.ts";
import { Stepping } from "./lessons/stepping.ts";
import { Models } from "./models.ts";
import { Photographs } from "./photographs.ts";
import { Player } from "./player.ts";
import { Presets } from "./presets.ts";
import { Saving } from "./saving.ts";
import { Settings } from "./settings.ts";
import { Store } from "./store.ts";
import { Suspects } from "./suspects.ts";
import { Transfers } from "./transfers.ts";
import { Undo } from "./undo.ts";
import { Viewer } from "./viewer.ts";
import { Watching } from "./watching.ts";

/** The playground without its panels: what both the page and the script API drive. */
export class App {
  readonly canvas = document.createElement("canvas");
  readonly connection = new Connection();
  readonly files = new Files(this.connection);
  readonly store = new Store(this.files);
  readonly saving = new Saving(this.files, this.store);
  readonly presets = new Presets(this.files, this.store);
  readonly settings = new Settings(this.files, this.store);
  readonly drafts = new Drafts(this.store, this.settings, this.saving);
  readonly address = new Address(this.files, this.store, this.presets, this.drafts);
  readonly undo = new Undo(this.store);
  readonly images = new Images(this.store);
  readonly models = new Models(this.files, this.store);
  readonly photographs = new Photographs(this.files, this.store);
  readonly transfers = new Transfers(this.store);
  readonly suspects = new Suspects(this.store);
  readonly compiling = new Compiling(
    this.store,
    this.suspects,
    computed(() => ({
      images: this.images.uploads.value,
      photograph: this.photographs.upload.value,
      transfer: this.transfers.transfer.value,
    })),
  );
  readonly viewer = new Viewer();
  readonly watching = new Watching(this.store, this.viewer);
  readonly carets = new Carets();
  readonly stepping: Stepping = new Stepping(this);
  readonly examiner: Examiner = new Examiner(this);
  /** One of these is there in a class. */
  readonly leading = signal<Leading | undefined>(undefined);
  readonly following = signal<Following | undefined>(undefined);
  /** These are there once `start` has resolved. */
  gpu!: Gpu;
  player!: Player;
  holding!: Holding;

  /** The picture's size in pixels: as a script has fixed it, or else as the page has room for. */
  readonly fixedSize = signal<FixedSize | undefined>(undefined);
  readonly fittingSize = signal<FixedSize>({ width: 256, height: 256 });

  readonly problems = computed<Problem[]>(() =>
    [
      this.address.problem.value,
      this.presets.problem.value,
      ...this.suspects.problems.value,
      ...this.player.problems.value,
      this.player.nan.value,
      ...this.images.problems.value,
      ...this.models.problems.value,
      this.photographs.problem.value,
      this.transfers.problem.value,
      ...this.settings.problems.value,
      ...this.files.problems.value,
    ].filter((problem) => problem !== undefined)
  );

  /** Resolves once all that the document names has been loaded or baked, or a problem says why not. */
  async loaded(): Promise<void> {
    await Promise.all([this.images.loaded(), this.models.loaded(), this.photographs.loaded()]);
    await this.transfers.baked();
  }

  /** Takes part in the class, if the server holds one or comes back with one. */
  attend(isAlone: boolean): void {
    this.files.role.subscribe((role) => {
      if (role === "teacher") this.leading.value ??= new Leading(this);
      if (role === "student") this.following.value ??= new Following(this, isAlone);
    });
  }

  async start(): Promise<void> {
    const { files, store, suspects, viewer, watching } = this;
    const gpu = this.gpu = new Gpu(this.canvas);
    await files.open();
    await gpu.start(() => files.builtInShaders.value);
    for (const part of [this.settings, this.drafts, suspects, this.address]) part.start();
    await this.images.loaded();

    const player = this.player = new Player({ store, recipe: this.compiling.recipe, gpu, viewer, watching });
    this.holding = new Holding(player);
    player.projector.isTrying.subscribe((isTrying) => suspects.noteTrial(isTrying));
    gpu.losses.subscribe((losses) => {
      if (losses === 0) return;
      suspects.accuse();
      player.unpin(); // It may hold an earlier version of the culprit.
    });
    effect(() => {
      const size = this.fixedSize.value ?? this.fittingSize.value;
      untracked(() => player.resize(size));
    });
    this.stepping.resume();
  }
}
