import { computed } from "@preact/signals";
import { type Document, DOCUMENT_VERSION } from "../../../common/document.ts";
import { msg } from "../../../common/message.ts";
import { fileName, fileStem, isModelPath } from "../../../common/paths.ts";
import { InputError, type Problem, quote } from "../../../common/problem.ts";
import { type DroppedFile, nameKey } from "../../assets/asset.ts";
import type { AssetStore } from "../../assets/asset_store.ts";
import { isSameName } from "../../assets/drop_store.ts";
import { sceneNamed } from "../../scenes/scenes.ts";
import type { Store } from "../document/store.ts";
import type { Files } from "../workspace/files.ts";
import { AssetBinding } from "./asset_binding.ts";

/** The model that the document names. */
export class Models {
  readonly binding: AssetBinding<"model">;
  readonly problems = computed(() => {
    const { problem, asset } = this.binding;
    return problem.value ? [problem.value] : asset.value?.warnings ?? [];
  });

  constructor(assets: AssetStore, private readonly files: Files, private readonly store: Store) {
    const name = computed(() => modelOf(store.withoutShaders.value));
    this.binding = new AssetBinding(assets, "model", name, [files.models, store.openCount], missingModel);
    this.binding.asset.subscribe((model) => store.model.value = model);
  }

  /**
   * Loads dropped files, and returns the change that shows them. An MTL or images without an OBJ join the
   * model on show. Rejects if it is malformed, with nothing changed.
   */
  async prepareDrop(dropped: DroppedFile[]): Promise<() => void> {
    const { path, files } = this.#withModel(dropped);
    const others = files.map((file) => file.path).filter((other) => isModelPath(other) && other !== path);
    const name = await this.binding.preloadDrop(files, [path, ...others]);
    return () => this.#fillIn(name) || this.#open(name);
  }

  /** The same for a model that is there already. */
  async prepareChoice(name: string): Promise<() => void> {
    await this.binding.preload(name);
    return () => this.#open(name);
  }

  #withModel(files: DroppedFile[]): { path: string; files: DroppedFile[] } {
    const models = files.filter(({ path }) => isModelPath(path)).sort((a, b) => b.bytes - a.bytes);
    const chosen = models.find(({ path }) => nameKey(path) === nameKey(this.binding.name.value ?? "")) ??
      models.find(({ path }) => /\.obj$/i.test(path)) ?? models[0];
    if (chosen) return { path: chosen.path, files };
    const old = this.binding.ref;
    if (!(old?.files[0].source instanceof Blob) || !/\.obj$/i.test(old.path)) {
      throw new InputError(msg("model.needsObj", { path: quote(fileName(files[0].path)) }));
    }
    const names = new Set(files.map(({ path }) => nameKey(path)));
    const kept = old.files.filter(({ path }) => !names.has(nameKey(path))) as DroppedFile[];
    return { path: old.path, files: [...kept, ...files] };
  }

  /** A document that was waiting for this model, or had an earlier version of it, stays as it is. */
  #fillIn(name: string): boolean {
    const wanted = this.binding.name.value;
    if (!wanted || fileStem(nameKey(wanted)) !== fileStem(nameKey(name))) return false;
    const isFound = isSameName(wanted, name) && !Object.hasOwn(this.files.models.value, wanted);
    this.store.open({ ...this.store.document.value, model: isFound ? wanted : name });
    return true;
  }

  /** Another model has another camera and title. The settings and shaders stay. */
  #open(name: string): void {
    const document = this.store.document.value;
    const { shaders, passes, environment, params: { "studio.subject": _, ...params } = {} } = document;
    const scene = this.store.scene.value.withModel ? document.scene : "model";
    const title = fileStem(name);
    this.store.open(
      this.store.fitting({
        version: DOCUMENT_VERSION,
        title,
        scene,
        model: name,
        environment,
        params,
        shaders,
        passes,
      }),
    );
  }
}

/** The model that a document shows, if it shows one. */
export function modelOf({ scene: name, model }: Document): string | undefined {
  const scene = sceneNamed(name);
  return scene.withModel && (model || scene.defaultModel);
}

export function missingModel(name: string): Problem {
  const message = msg("model.missing", { name: quote(fileName(name)) });
  return { file: name, line: 1, message };
}
