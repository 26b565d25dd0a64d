import { batch, computed, signal } from "@preact/signals";
import { msg } from "../../../common/message.ts";
import { assetsOf, type ObjectSpec } from "../../../common/objects.ts";
import { fileName } from "../../../common/paths.ts";
import { type Problem, quote } from "../../../common/problem.ts";
import type { AssetKind, DroppedFile } from "../../assets/asset.ts";
import type { Assets, AssetStore } from "../../assets/asset_store.ts";
import { clipOf } from "../../scene/rig.ts";
import type { SceneAssets } from "../../scenes/custom/placed_object.ts";
import type { Store } from "../document/store.ts";
import type { Files } from "../workspace/files.ts";
import { type AssetBinding, bindingsFor, loadedIn } from "./asset_binding.ts";
import { missingModel } from "./models.ts";

/** Keeps the models and images that the document's objects name loaded. */
export class ObjectAssets {
  readonly #models = signal<ReadonlyMap<string, AssetBinding<"model">>>(new Map());
  readonly #images = signal<ReadonlyMap<string, AssetBinding<"image">>>(new Map());
  /** Holds what is about to be named. */
  #holders: object[] = [];

  readonly problems = computed<Problem[]>(() => [
    ...[...this.#models.value.values()].flatMap(({ problem, asset }) =>
      problem.value ?? asset.value?.warnings ?? []
    ),
    ...[...this.#images.value.values()].flatMap(({ problem }) => problem.value ?? []),
    ...unknownClips(this.store.objects.value, this.store.sceneAssets.value),
  ]);

  constructor(
    private readonly assets: AssetStore,
    private readonly files: Files,
    private readonly store: Store,
  ) {
    store.objects.subscribe((objects) => {
      const { models, images } = assetsOf(objects);
      batch(() => {
        this.#models.value = this.#follow("model", this.#models.peek(), models, missingModel);
        this.#images.value = this.#follow("image", this.#images.peek(), images, missingImage);
      });
    });
    computed(() => ({ models: loadedIn(this.#models.value), images: loadedIn(this.#images.value) }))
      .subscribe((now) => {
        const before = store.sceneAssets.peek();
        if (!isSameMap(now.models, before.models) || !isSameMap(now.images, before.images)) {
          store.sceneAssets.value = now;
        }
      });
  }

  async loaded(): Promise<void> {
    await Promise.all(this.#all.map((binding) => binding.loaded()));
  }

  /** Loads them ahead of a document. Rejects if one is malformed, with nothing changed. */
  async preload(objects?: readonly ObjectSpec[]): Promise<SceneAssets> {
    const [before, holders] = [this.#holders, this.#holders = [] as object[]];
    try {
      return await loadSceneAssets(this.assets, objects, holders);
    } finally {
      for (const holder of before) this.assets.release(holder);
    }
  }

  /** Keeps dropped files, and returns the name for an object to give. */
  async addDrop(kind: "model" | "image", files: DroppedFile[], path: string): Promise<string> {
    const holder = {};
    this.#holders.push(holder);
    const name = await this.assets.addDrop(kind, files, [path], holder);
    this.assets.noteChange();
    return name;
  }

  get #all(): AssetBinding<"model" | "image">[] {
    return [...this.#models.peek().values(), ...this.#images.peek().values()];
  }

  #follow<Kind extends "model" | "image">(
    kind: Kind,
    old: ReadonlyMap<string, AssetBinding<Kind>>,
    names: string[],
    missing: (name: string) => Problem,
  ): ReadonlyMap<string, AssetBinding<Kind>> {
    return bindingsFor(this.assets, kind, old, names, [this.files.models, this.store.openCount], missing);
  }
}

/** Those that can be found. Each gets a holder, which is added to `holders`. */
export async function loadSceneAssets(
  assets: AssetStore,
  objects: readonly ObjectSpec[] | undefined,
  holders: object[],
): Promise<SceneAssets> {
  const load = async <Kind extends AssetKind>(
    kind: Kind,
    names: string[],
  ): Promise<Map<string, Assets[Kind]>> => {
    const found = new Map<string, Assets[Kind]>();
    for (const name of names) {
      const ref = await assets.find(kind, name);
      if (ref) found.set(name, await assets.load(ref, holders[holders.push({}) - 1]));
    }
    return found;
  };
  const { models, images } = assetsOf(objects);
  return { models: await load("model", models), images: await load("image", images) };
}

export function missingImage(name: string): Problem {
  return { file: name, line: 1, message: msg("image.missing", { name: quote(name) }) };
}

function unknownClips(objects: readonly ObjectSpec[] = [], { models }: SceneAssets): Problem[] {
  return objects.flatMap(({ model: name = "", animation = false }) => {
    const model = models.get(name);
    if (!model || animation === false || model.rig && clipOf(model.rig, animation)) return [];
    const names = model.rig?.clips.map(({ name }, index) => quote(name || index)).join(", ") ?? "–";
    const message = msg("model.noSuchClip", { model: fileName(name), clip: quote(animation), names });
    return [{ file: name, line: 1, message, isWarning: true }];
  });
}

function isSameMap(a: ReadonlyMap<string, unknown>, b: ReadonlyMap<string, unknown>): boolean {
  return a.size === b.size && [...a].every(([name, value]) => b.get(name) === value);
}
