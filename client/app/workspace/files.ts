import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { isMessage, msg, verbatim } from "../../../common/message.ts";
import { encodePath, shaderPathOf, shadersIn } from "../../../common/paths.ts";
import { catalogOf, type PresetCatalog } from "../../../common/preset_catalog.ts";
import type { ReadBuiltIn } from "../../../common/presets.ts";
import { InputError, type Problem } from "../../../common/problem.ts";
import {
  applyChanges,
  type CatchUp,
  type Changes,
  changesBetween,
  type ModelListing,
  type SaveRequest,
  type Snapshot,
  type Texts,
  type Update,
} from "../../../common/protocol.ts";
import type { Shaders } from "../../glsl/preprocess.ts";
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

  readonly presets: ReadonlySignal<PresetCatalog> = computed(() =>
    this.#catalog = catalogOf(this.disk.value, this.readBuiltIn, this.#catalog)
  );
  readonly presetNames = computed(() => this.presets.value.map(({ name }) => name));

  #catalog?: PresetCatalog;
  #revision = "";
  /** A student's work may stand on a shader, so the teacher's changes to it wait until another is opened. */
  #waiting: Changes = {};

  constructor(private readonly connection: Connection) {}

  async open(): Promise<void> {
    const response = await this.connection.request("files.json", msg("file.fetchFailed"));
    this.#receive(await response.json());
    if (this.role.value === "visitor") return;
    this.connection.open({ revision: () => this.#revision, receive: (message) => this.#receive(message) });
  }

  async save(file: string, request: SaveRequest): Promise<void> {
    if (!this.canSave.value) {
      throw new InputError(
        msg(this.role.value === "visitor" ? "file.visitorCannotSave" : "server.teacherSaves"),
      );
    }
    const unreachable = msg("file.saveUnreachable", { file });
    await this.connection.request(`files/${encodePath(file)}`, unreachable, {
      method: "PUT",
      body: JSON.stringify(request),
    });
  }

  /** Saves a new file, and has it at once, though the socket may not have said so yet. */
  async create(file: string, text: string): Promise<void> {
    await this.save(file, { text, replaces: null });
    if (!(file in this.disk.value)) this.#apply({ [file]: text });
  }

  /** Call it before a preset is opened. */
  takeWaiting(): void {
    if (Object.keys(this.#waiting).length > 0) this.disk.value = applyChanges(this.disk.value, this.#waiting);
    this.#waiting = {};
  }

  #receive(message: CatchUp | Update): void {
    this.#revision = message.revision;
    batch(() => {
      let { changes } = message;
      if (message.type === "snapshot") {
        if (message.builtIn) [this.builtIn.value, this.#catalog] = [message.builtIn, undefined];
        this.role.value = message.role;
        this.#waiting = {};
        changes = changesBetween(this.disk.value, applyChanges(this.builtIn.value, changes));
      }
      this.#apply(changes);
      this.problems.value = message.problems.map(({ reason, ...problem }) => ({
        ...problem,
        message: isMessage(reason) ? reason : verbatim(problem.message),
      }));
      if (message.models && JSON.stringify(message.models) !== JSON.stringify(this.models.value)) {
        this.models.value = message.models;
      }
    });
  }

  #apply(changes: Changes): void {
    const now: Changes = {};
    for (const [file, text] of Object.entries(changes)) {
      const waits = this.role.value === "student" && shaderPathOf(file) && file in this.disk.value;
      (waits ? this.#waiting : now)[file] = text;
    }
    if (Object.keys(now).length > 0) this.disk.value = applyChanges(this.disk.value, now);
  }
}
