import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import {
  applyChanges,
  type ModelListing,
  type SaveRequest,
  type Snapshot,
  type Texts,
  type Update,
} from "../../common/messages.ts";
import { encodePath, presetNameOf, shadersIn } from "../../common/paths.ts";
import { BUILT_IN_PRESETS, type ReadBuiltIn } from "../../common/presets.ts";
import { InputError, type Problem } from "../../common/problem.ts";
import type { Shaders } from "../glsl/preprocess.ts";
import type { Connection } from "./connection.ts";

/** The page's copy of the shaders and presets on disk, kept up to date over the socket. */
export class Files {
  readonly builtIn = signal<Texts>({});
  readonly disk = signal<Texts>({});
  /** It keeps its identity while the listing is equal, so saving a shader reloads no model. */
  readonly models = signal<ModelListing>({});
  readonly problems = signal<readonly Problem[]>([]);
  readonly role = signal<Snapshot["role"]>(undefined);
  readonly canSave = computed(() => (this.role.value ?? "teacher") === "teacher");
  readonly builtInShaders: ReadonlySignal<Shaders> = computed(() => shadersIn(this.builtIn.value));
  readonly diskShaders: ReadonlySignal<Shaders> = computed(() => shadersIn(this.disk.value));
  readonly readBuiltIn: ReadBuiltIn = (file) => this.builtIn.value[file];

  /** The built-in presets in their order, then the workspace's by name. */
  readonly presetNames: ReadonlySignal<string[]> = computed(() => {
    const names = Object.keys(this.disk.value).flatMap((file) => presetNameOf(file) ?? []).sort();
    return [...new Set([...BUILT_IN_PRESETS.filter((name) => names.includes(name)), ...names])];
  });

  #revision = "";

  constructor(private readonly connection: Connection) {}

  async open(): Promise<void> {
    const response = await this.connection.request("files.json", "The shaders could not be fetched.");
    this.#receive(await response.json());
    if (this.role.value === "visitor") return;
    this.connection.open({ revision: () => this.#revision, receive: (message) => this.#receive(message) });
  }

  async save(file: string, request: SaveRequest): Promise<void> {
    if (!this.canSave.value) {
      const reason = this.role.value === "visitor" ? "This site cannot" : "Only the teacher can";
      throw new InputError(`${reason} save files. Your work stays in this browser and in its link.`);
    }
    const unreachable = `${file} was not saved: the server cannot be reached. The text is still here.`;
    await this.connection.request(`files/${encodePath(file)}`, unreachable, {
      method: "PUT",
      body: JSON.stringify(request),
    });
  }

  #receive(message: Snapshot | Update): void {
    this.#revision = message.revision;
    batch(() => {
      if (message.type === "snapshot") {
        this.builtIn.value = this.disk.value = message.builtIn;
        this.role.value = message.role;
      }
      this.disk.value = applyChanges(this.disk.value, message.changes);
      this.problems.value = message.problems;
      if (JSON.stringify(message.models) !== JSON.stringify(this.models.value)) {
        this.models.value = message.models;
      }
    });
  }
}
