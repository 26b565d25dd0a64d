import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import {
  applyChanges,
  type ModelListing,
  type SaveRequest,
  type ServerMessage,
  type Texts,
} from "../../common/messages.ts";
import { presetNameOf, shadersIn } from "../../common/paths.ts";
import { BUILT_IN_PRESETS, type ReadBuiltIn } from "../../common/presets.ts";
import { InputError, type Problem } from "../../common/problem.ts";
import type { Shaders } from "../glsl/preprocess.ts";

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 2000;

/** The page's copy of the shaders and presets on disk, kept up to date over the socket. */
export class Files {
  readonly builtIn = signal<Texts>({});
  readonly disk = signal<Texts>({});
  /** It keeps its identity while the listing is equal, so saving a shader reloads no model. */
  readonly models = signal<ModelListing>({});
  readonly problems = signal<readonly Problem[]>([]);
  readonly isOffline = signal(false);
  readonly builtInShaders: ReadonlySignal<Shaders> = computed(() => shadersIn(this.builtIn.value));
  readonly diskShaders: ReadonlySignal<Shaders> = computed(() => shadersIn(this.disk.value));
  readonly readBuiltIn: ReadBuiltIn = (file) => this.builtIn.value[file];

  /** The built-in presets in their order, then the workspace's by name. */
  readonly presetNames: ReadonlySignal<string[]> = computed(() => {
    const names = Object.keys(this.disk.value).flatMap((file) => presetNameOf(file) ?? []).sort();
    return [...new Set([...BUILT_IN_PRESETS.filter((name) => names.includes(name)), ...names])];
  });

  #revision = "";

  /** Every address is relative, so the page works under any sub-path of any host. */
  async open(): Promise<void> {
    const response = await fetch("files.json");
    if (!response.ok) throw new InputError(`The shaders could not be fetched: HTTP ${response.status}.`);
    this.#receive(await response.json());
    this.#connect(FIRST_RETRY_MS);
  }

  async save(file: string, request: SaveRequest): Promise<void> {
    const address = `files/${file.split("/").map(encodeURIComponent).join("/")}`;
    const response = await fetch(address, { method: "PUT", body: JSON.stringify(request) }).catch(() => {
      throw new InputError(`${file} was not saved: the server cannot be reached. The text is still here.`);
    });
    if (!response.ok) throw new InputError(await response.text());
  }

  #connect(retryMs: number): void {
    const socket = new WebSocket(
      new URL(`ws?revision=${this.#revision}`, location.href.replace(/^http/, "ws")),
    );
    socket.onopen = () => {
      this.isOffline.value = false;
      retryMs = FIRST_RETRY_MS;
    };
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    socket.onclose = () => {
      if (retryMs === FIRST_RETRY_MS) this.isOffline.value = true;
      setTimeout(() => this.#connect(Math.min(2 * retryMs, LONGEST_RETRY_MS)), retryMs);
    };
  }

  #receive(message: ServerMessage): void {
    this.#revision = message.revision;
    batch(() => {
      if (message.type === "snapshot") this.builtIn.value = this.disk.value = message.builtIn;
      this.disk.value = applyChanges(this.disk.value, message.changes);
      this.problems.value = message.problems;
      if (JSON.stringify(message.models) !== JSON.stringify(this.models.value)) {
        this.models.value = message.models;
      }
    });
  }
}
