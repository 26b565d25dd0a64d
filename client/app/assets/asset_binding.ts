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
    if (ref) await this.assets.load(ref, this.#next);
  }

  /** The same for dropped files. Returns the name to give. */
  preloadDrop(files: DroppedFile[], paths: string[]): Promise<string> {
    return this.assets.addDrop(this.kind, files, paths, this.#next);
  }

  refresh(): void {
    const [name, call] = [this.name.peek(), ++this.#latest];
    if (name === undefined) return this.#show();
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
