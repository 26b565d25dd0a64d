import { batch, computed, signal } from "@preact/signals";
import { type Document, DOCUMENT_VERSION } from "../../../common/document.ts";
import { LIMITS } from "../../../common/limits.ts";
import { fileName, fileStem, isModelPath } from "../../../common/paths.ts";
import { InputError, messageOf, parseProblem, type Problem, quote } from "../../../common/problem.ts";
import type { LitModel, Progress } from "../../assets/models/loaded.ts";
import { sceneNamed } from "../../scenes/scenes.ts";
import { runJob } from "../../jobs/run_job.ts";
import { type DroppedFile, findDrop, isSameName, keepDrop, nameKey, type Source } from "./drops.ts";
import type { Files } from "../workspace/files.ts";
import { findModel } from "./model_files.ts";
import type { Store } from "../document/store.ts";

interface Load {
  source: Source;
  model: Promise<LitModel>;
  stop: AbortController;
}

/** Loads the model that the document names, and follows its files. */
export class Models {
  readonly progress = signal<Progress | undefined>(undefined);
  /** Why the model on show is not the document's. */
  readonly #fault = signal<Problem | undefined>(undefined);
  readonly problems = computed(() =>
    this.#fault.value ? [this.#fault.value] : this.store.model.value?.warnings ?? []
  );

  readonly #wanted = computed(() => modelOf(this.store.withoutShaders.value));
  /** The latest that was started, and the one on show. Neither is loaded twice. */
  #latest?: Load;
  #shown?: Load;
  #following = Promise.resolve();
  #turn = 0;

  constructor(private readonly files: Files, private readonly store: Store) {
    computed(() => [this.#wanted.value, files.models.value, store.openings.value]).subscribe(() =>
      this.#follow()
    );
  }

  /** Resolves once the document's model is on show, or a problem says why not. */
  async loaded(): Promise<void> {
    for (let awaited; awaited !== this.#following;) await (awaited = this.#following);
  }

  /** Loads a document's model ahead of opening it. Rejects if it is malformed, with nothing changed. */
  async prepare(document: Document): Promise<void> {
    const name = modelOf(document);
    const source = name && await findModel(name, this.files.models.value);
    if (source) await this.#load(source).model;
  }

  /**
   * Loads dropped files, and returns the change that shows them. An MTL or images without an OBJ join the
   * model on show. Rejects if it is malformed, with nothing changed.
   */
  async prepareDrop(dropped: DroppedFile[]): Promise<() => void> {
    const { path, files } = this.#withModel(dropped);
    const load = this.#load({ path, files, stamp: String(Math.random()) });
    await load.model;
    const models = files.map((file) => file.path).filter((other) => isModelPath(other) && other !== path);
    const drop = await keepDrop("model", files.filter(({ bytes }) => bytes <= LIMITS.modelBytes), [
      path,
      ...models,
    ]);
    const name = Object.keys(drop.names).find((name) => drop.names[name] === path)!;
    // From now on it is the copy, which need not be loaded again.
    load.source = await findDrop("model", name) ?? load.source;
    return () => this.#fillIn(name) || this.#open(name);
  }

  /** The same for a model of the workspace. */
  async prepareChoice(name: string): Promise<() => void> {
    await this.prepare({ version: DOCUMENT_VERSION, scene: "model", model: name });
    return () => this.#open(name);
  }

  cancel(): void {
    this.#latest?.stop.abort(new InputError(`Loading ${fileName(this.#latest.source.path)} was cancelled.`));
  }

  #withModel(files: DroppedFile[]): { path: string; files: DroppedFile[] } {
    const models = files.filter(({ path }) => isModelPath(path)).sort((a, b) => b.bytes - a.bytes);
    const chosen = models.find(({ path }) => nameKey(path) === nameKey(this.#wanted.value ?? "")) ??
      models.find(({ path }) => /\.obj$/i.test(path)) ?? models[0];
    if (chosen) return { path: chosen.path, files };
    const old = this.#shown?.source;
    if (!(old?.files[0].source instanceof Blob) || !/\.obj$/i.test(old.path)) {
      throw new InputError(
        `${quote(fileName(files[0].path))} needs its model. Drop it together with the OBJ file.`,
      );
    }
    const names = new Set(files.map(({ path }) => nameKey(path)));
    const kept = old.files.filter(({ path }) => !names.has(nameKey(path))) as DroppedFile[];
    return { path: old.path, files: [...kept, ...files] };
  }

  /** A document that was waiting for this model, or had an earlier version of it, stays as it is. */
  #fillIn(name: string): boolean {
    const wanted = this.#wanted.value;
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

  #follow(): void {
    const [name, turn] = [this.#wanted.value, ++this.#turn];
    if (name === undefined) return this.#show();
    this.#following = (async () => {
      try {
        const source = await findModel(name, this.files.models.value);
        if (turn !== this.#turn) return;
        const load = source && this.#load(source);
        const model = await load?.model;
        if (turn === this.#turn) this.#show(load, model, load ? undefined : missing(name));
      } catch (error) {
        if (turn === this.#turn) this.#fault.value = parseProblem(messageOf(error), name);
      }
    })();
  }

  #show(load?: Load, model?: LitModel, fault?: Problem): void {
    this.#shown = load;
    batch(() => {
      this.store.model.value = model;
      this.#fault.value = fault;
    });
  }

  #load(source: Source): Load {
    const known = [this.#shown, this.#latest].find((load) => load?.source.stamp === source.stamp);
    if (known && (known === this.#shown || !known.stop.signal.aborted)) return known;
    this.cancel();
    const { path, files } = source;
    const stop = new AbortController();
    const report = (progress?: Progress): void =>
      void (this.#latest?.stop === stop && (this.progress.value = progress));
    const model = runJob("model", { path, files }, { report, signal: stop.signal });
    this.#latest = { source, model, stop };
    report({ stage: `Opening ${fileName(path)}`, fraction: 0 });
    // One that failed may be tried again: the server may only have been away.
    model.catch(() => stop.abort()).finally(report);
    return this.#latest;
  }
}

/** The model that a document shows, if it shows one. */
export function modelOf({ scene: name, model }: Document): string | undefined {
  const scene = sceneNamed(name);
  return scene.withModel && (model || scene.defaultModel);
}

function missing(name: string): Problem {
  const message =
    `This model is not here. Drop ${quote(fileName(name))} on the page, with its MTL and images, ` +
    "or put them in the workspace's models folder.";
  return { file: name, line: 1, message };
}
