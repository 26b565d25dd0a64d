import { computed, effect, signal, untracked } from "@preact/signals";
import type { Problem } from "../../common/problem.ts";
import { createContext } from "../gl/context.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import { Address } from "./address.ts";
import { Files } from "./files.ts";
import { Player } from "./player.ts";
import { Presets } from "./presets.ts";
import { Renderer } from "./renderer.ts";
import { Saving } from "./saving.ts";
import { Settings } from "./settings.ts";
import { Store } from "./store.ts";

/** The playground without its panels: what both the page and the script API drive. */
export class App {
  readonly canvas = document.createElement("canvas");
  readonly files = new Files();
  readonly store = new Store(this.files);
  readonly saving = new Saving(this.files, this.store);
  readonly presets = new Presets(this.files, this.store);
  readonly address = new Address(this.files, this.store, this.presets);
  readonly settings = new Settings(this.files, this.store);
  /** There once `start` has resolved. */
  player!: Player;

  /** The picture's size in pixels: as a script has fixed it, or else as the page has room for. */
  readonly fixedSize = signal<FixedSize | undefined>(undefined);
  readonly fittingSize = signal<FixedSize>({ width: 256, height: 256 });

  readonly problems = computed<Problem[]>(() =>
    [
      this.address.problem.value,
      this.presets.problem.value,
      ...this.player.problems.value,
      ...this.settings.problems.value,
      ...this.files.problems.value,
    ].filter((problem) => problem !== undefined)
  );

  async start(): Promise<void> {
    const gl = createContext(this.canvas);
    await this.files.open();
    const renderer = await Renderer.create(gl, this.files.builtInShaders.value);
    this.address.start();
    this.settings.start();
    this.player = new Player(this.store, renderer);
    effect(() => {
      const size = this.fixedSize.value ?? this.fittingSize.value;
      untracked(() => this.player.resize(size));
    });
  }
}
