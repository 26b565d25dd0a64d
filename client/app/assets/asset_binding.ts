import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { sameValue } from "../../../common/parameters.ts";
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
  readonly #stops: (() => void)[];

  /** `changes` are whatever else may give the name another meaning. */
  constructor(
    private readonly assets: AssetStore,
    private readonly kind: Kind,
    readonly name: ReadonlySignal<string | undefined>,
    changes: readonly ReadonlySignal<unknown>[],
    private readonly missing: (name: string) => Problem,
  ) {
    this.#stops = [
      computed(() => [name, ...changes].map(({ value }) => value)).subscribe(() => this.refresh()),
      assets.onChange(() => this.refresh()),
    ];
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#latest++;
    for (const holder of [this, this.#next]) this.assets.release(holder);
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

/** A binding for each name. Those of `old` are used again, or else disposed of. */
export function bindingsFor<Kind extends AssetKind>(
  assets: AssetStore,
  kind: Kind,
  old: ReadonlyMap<string, AssetBinding<Kind>>,
  names: string[],
  changes: readonly ReadonlySignal<unknown>[],
  missing: (name: string) => Problem,
): ReadonlyMap<string, AssetBinding<Kind>> {
  if (sameValue([...old.keys()], names)) return old;
  for (const [name, binding] of old) if (!names.includes(name)) binding.dispose();
  const bind = (name: string): AssetBinding<Kind> =>
    new AssetBinding(assets, kind, signal(name), changes, missing);
  return new Map(names.map((name) => [name, old.get(name) ?? bind(name)]));
}

export function loadedIn<Kind extends AssetKind>(
  bindings: ReadonlyMap<string, AssetBinding<Kind>>,
): Map<string, Assets[Kind]> {
  return new Map([...bindings].flatMap(([name, { asset }]) => asset.value ? [[name, asset.value]] : []));
}
