import { batch, computed, signal } from "@preact/signals";
import type { Document } from "../../../common/document.ts";
import { valuesOf } from "../../../common/parameters.ts";
import { fileName, isPanoramaPath } from "../../../common/paths.ts";
import { messageOf, parseProblem, type Problem, quote } from "../../../common/problem.ts";
import { TaskQueue } from "../../../common/task_queue.ts";
import type { Upload } from "../../gl/texture.ts";
import type { ModelFile } from "../../assets/models/loaded.ts";
import { ENVIRONMENT, type PHOTOGRAPHS } from "../../render/old/environment/sky.ts";
import { sceneNamed } from "../../scenes/scenes.ts";
import { runJob } from "../../jobs/run_job.ts";
import { findDrop, keepDrop, nameKey } from "./drops.ts";
import type { Files } from "../workspace/files.ts";
import { workspaceFile } from "./model_files.ts";
import type { Store } from "../document/store.ts";

/** Poly Haven's, under CC0. Each is a chunk of its own, fetched when it is chosen. */
const BUILT_IN: Record<typeof PHOTOGRAPHS[number], () => Promise<{ default: string }>> = {
  apartment: () => import("@pmndrs/assets/hdri/apartment.exr.js"),
  dawn: () => import("@pmndrs/assets/hdri/dawn.exr.js"),
  lobby: () => import("@pmndrs/assets/hdri/lobby.exr.js"),
  forest: () => import("@pmndrs/assets/hdri/forest.exr.js"),
  sunset: () => import("@pmndrs/assets/hdri/sunset.exr.js"),
  warehouse: () => import("@pmndrs/assets/hdri/warehouse.exr.js"),
};

interface Source {
  file: ModelFile;
  /** Changes whenever the file might. */
  stamp: string;
}

/** Loads the environment map that the document names, and follows its file. */
export class Photographs {
  /** It stays while another loads, and if that is refused. */
  readonly upload = signal<Upload | undefined>(undefined);
  readonly problem = signal<Problem | undefined>(undefined);
  readonly isLoading = signal(false);
  readonly #wanted = computed(() => photographOf(this.store.withoutShaders.value));
  readonly #queue = new TaskQueue();
  #latest?: { stamp: string; upload: Upload };

  constructor(private readonly files: Files, private readonly store: Store) {
    computed(() => [this.#wanted.value, files.models.value]).subscribe(() => this.#follow());
  }

  /** Resolves once the document's map is on show, or a problem says why not. */
  loaded(): Promise<void> {
    return this.#queue.run(() => {});
  }

  /** Reads a document's map ahead of opening it. Rejects if it is malformed, with nothing changed. */
  async prepare(document: Document): Promise<void> {
    const name = photographOf(document);
    const source = name && await this.#find(name);
    if (source) await this.#load(source);
  }

  /** Reads a dropped file, and returns the change that shows it. Rejects if it is malformed. */
  async prepareDrop(dropped: File): Promise<() => void> {
    const file = { path: dropped.name, bytes: dropped.size, source: dropped };
    const upload = await this.#load({ file, stamp: String(Math.random()) });
    const [name] = Object.keys((await keepDrop("environment", [file], [file.path])).names);
    this.#latest = { stamp: (await findDrop("environment", name))?.stamp ?? "", upload };
    return () => {
      this.choose(name);
      this.#follow();
    };
  }

  /** A scene that has no environment gives way to the studio, with its model and whatever else fits there. */
  choose(environment?: string): void {
    const { store } = this;
    const document = { ...store.document.value, environment };
    const params = { ...document.params, "environment.map": "auto" };
    const moved = store.scene.value.hasSky ? {} : {
      scene: "studio",
      model: document.model ?? store.scene.value.defaultModel,
      camera: undefined,
      game: undefined,
      ...!store.scene.value.withModel &&
        { title: undefined, notes: undefined, exercise: undefined, params: {} },
    };
    store.replace(store.fitting({ ...document, params, ...moved }));
  }

  #follow(): void {
    this.#queue.run(async () => {
      const name = this.#wanted.value;
      try {
        const source = name && await this.#find(name);
        const upload = source ? await this.#load(source) : undefined;
        batch(() => {
          this.upload.value = upload;
          this.problem.value = name && !source ? missing(name) : undefined;
        });
      } catch (error) {
        this.problem.value = parseProblem(messageOf(error), name!);
      }
    });
  }

  async #find(name: string): Promise<Source | undefined> {
    if (Object.hasOwn(BUILT_IN, name)) {
      const { default: source } = await BUILT_IN[name as keyof typeof BUILT_IN]();
      return { file: { path: name, bytes: source.length, source }, stamp: name };
    }
    const listing = this.files.models.value;
    const dropped = Object.hasOwn(listing, name) ? undefined : await findDrop("environment", name);
    if (dropped) return { file: dropped.files[0], stamp: dropped.stamp };
    const path = [name, ...Object.keys(listing).filter(isPanoramaPath)]
      .find((path) => Object.hasOwn(listing, path) && nameKey(path) === nameKey(name));
    return path ? { file: workspaceFile(path, listing), stamp: path + listing[path].stamp } : undefined;
  }

  async #load({ file, stamp }: Source): Promise<Upload> {
    if (this.#latest?.stamp === stamp) return this.#latest.upload;
    this.isLoading.value = true;
    const { width, height, data } = await runJob("panorama", file).finally(() =>
      this.isLoading.value = false
    );
    this.#latest = {
      stamp,
      upload: { pixels: data, spec: { width, height, format: "rgba16f", repeats: true } },
    };
    return this.#latest.upload;
  }
}

/** The file or the built-in photograph that a document shows, if any. */
export function photographOf({ scene, params = {}, environment }: Document): string | undefined {
  const map = valuesOf(ENVIRONMENT, params)["environment.map"];
  if (!sceneNamed(scene).withModel) return undefined;
  return map === "auto" ? environment : Object.hasOwn(BUILT_IN, map) ? map : undefined;
}

function missing(name: string): Problem {
  const message = `This map is not here. Drop ${quote(fileName(name))} on the page, ` +
    "or put it in the workspace's environments folder.";
  return { file: name, line: 1, message };
}
