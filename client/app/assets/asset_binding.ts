import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Problem, problemOf } from "../../../common/problem.ts";
import type { AssetKind, AssetRef, DroppedFile } from "../../assets/asset.ts";
import type { Assets, AssetStore } from "../../assets/asset_store.ts";

/** Keeps the asset that one field of the document names loaded, and follows its files. */
export class AssetBinding<Kind extends AssetKind> {
  /** It stays while another loads, and if that is refused. */
  readonly asset = signal<Assets[Kind] | undefined>(undefined);
  /** Why `asset` is not the document's. */
  readonly problem = signal<Problem | undefined>(undefined);
  /** That of `asset`. */
  ref?: AssetRef<Kind>;
  /** Holds what is to be shown next, as the binding itself holds what is on show. */
  readonly #next = {};
  #preloaded?: { name: string; ref: AssetRef<Kind>; asset: Assets[Kind] };
  #following = Promise.resolve();
  #latest = 0;

  /** `changes` are whatever else may give the name another meaning. */
  constructor(
    private readonly assets: AssetStore,
    private readonly kind: Kind,
    readonly name: ReadonlySignal<string | undefined>,
    changes: readonly ReadonlySignal<unknown>[],
    private readonly missing: (name: string) => Problem,
  ) {
    computed(() => [name, ...changes].map(({ value }) => value)).subscribe(() => this.refresh());
  }

  /** Resolves once the document's asset is on show, or a problem says why not. */
  async loaded(): Promise<void> {
    for (let awaited; awaited !== this.#following;) await (awaited = this.#following);
  }

  /** Loads an asset ahead of a document that names it. Rejects if it is malformed, with nothing changed. */
  async preload(name?: string): Promise<void> {
    const ref = name && await this.assets.find(this.kind, name);
    if (ref) this.#preloaded = { name: name!, ref, asset: await this.assets.load(ref, this.#next) };
  }

  /** The same for dropped files. Returns the name to give. */
  async preloadDrop(files: DroppedFile[], paths: string[]): Promise<string> {
    const name = await this.assets.addDrop(this.kind, files, paths, this.#next);
    await this.preload(name);
    return name;
  }

  refresh(): void {
    const [name, call] = [this.name.peek(), ++this.#latest];
    if (name === undefined) return this.#show();
    // No frame is then drawn of the document without its asset.
    const preloaded = this.#preloaded;
    this.#preloaded = undefined;
    if (preloaded?.name === name) this.#show(preloaded.ref, preloaded.asset);
    this.#following = (async () => {
      try {
        const ref = await this.assets.find(this.kind, name);
        if (call !== this.#latest) return;
        const asset = ref && await this.assets.load(ref, this.#next);
        if (call === this.#latest) this.#show(ref, asset, ref ? undefined : this.missing(name));
      } catch (error) {
        if (call === this.#latest) this.problem.value = problemOf(error, name);
      }
    })();
  }

  #show(ref?: AssetRef<Kind>, asset?: Assets[Kind], problem?: Problem): void {
    if (ref) this.assets.load(ref, this).catch(() => {}); // It has just loaded.
    else this.assets.release(this);
    this.ref = ref;
    batch(() => {
      this.asset.value = asset;
      this.problem.value = problem;
    });
  }
}
