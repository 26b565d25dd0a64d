import { batch, computed, signal } from "@preact/signals";
import { type Document, parseDocument } from "../../../common/document.ts";
import { sameValue } from "../../../common/parameters.ts";
import { messageOf } from "../../../common/problem.ts";
import type { App } from "../app.ts";
import { recall, remember } from "../local_storage.ts";
import { Mimic } from "./mimic.ts";
import { documentIn, type Shown } from "./shown.ts";

/** Keeps a student's document equal to the teacher's, until the student changes it. */
export class Following {
  /** What the student had when they last rejoined. */
  readonly own = signal<Document | undefined>(undefined);
  /** Why the teacher's latest could not be followed. */
  readonly fault = signal("");
  readonly #mimic: Mimic;
  /** What was last taken from the teacher, and what the store made of it. */
  #taken?: { opening: string; document: Document };
  #left!: { openings: number; settings: unknown; edits: Readonly<Record<string, string>> };
  #isWaiting = false;

  /** `isAlone` if the page was opened to show something else. */
  constructor(private readonly app: App, isAlone: boolean) {
    const { store, connection, files } = app;
    this.#mimic = new Mimic(app);
    try {
      this.own.value = parseDocument(recall("own", "tab"));
    } catch {
      // There is none.
    }
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    this.#note();
    this.#set(
      Boolean((navigation?.type === "navigate" ? undefined : recall("following", "tab")) ?? !isAlone),
    );
    computed(() => [store.withoutShaders.value, store.edits.value, store.openings.value]).subscribe(() => {
      if (this.isOn && this.#hasStrayed()) this.leave();
    });
    computed(() => [connection.parts.value, files.diskShaders.value]).subscribe(() => this.#soon());
    files.role.subscribe((role) => role === "student" || this.leave());
  }

  get isOn(): boolean {
    return this.app.store.isBorrowed.value;
  }

  leave(): void {
    this.app.holding.release();
    this.#set(false);
  }

  /** A slider that was touched by mistake does not take the place of a shader that was written. */
  rejoin(): void {
    const { store, drafts } = this.app;
    if (this.#hasOwnShaders() || (!this.own.value?.shaders && (!this.#taken || this.#hasStrayed()))) {
      remember("own", this.own.value = store.document.value, "tab");
    }
    this.#taken = undefined;
    batch(() => {
      this.#note();
      this.#set(true);
      this.#take();
    });
    if (drafts.offer.value) drafts.decline(drafts.offer.value);
  }

  openOwn(): void {
    this.leave();
    this.app.store.salvage(this.own.value!);
  }

  #set(isOn: boolean): void {
    remember("following", this.app.store.isBorrowed.value = isOn, "tab");
  }

  /** Messages that piled up behind a slow frame are taken as one. */
  #soon(): void {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    setTimeout(() => {
      this.#isWaiting = false;
      if (this.isOn) this.#take();
    });
  }

  #take(): void {
    const { store, files, connection } = this.app;
    const parts = connection.parts.value;
    if (!parts) return;
    const shown = parts as unknown as Shown;
    const isNew = shown.opening !== this.#taken?.opening;
    try {
      const sent = parseDocument(documentIn(parts));
      // A shader that is not sent is the built-in one, whatever the workspace had when the class began.
      const builtIn = [...files.builtInShaders.value].filter(([path, text]) => !store.isOnDisk(path, text));
      const document = { ...sent, shaders: { ...Object.fromEntries(builtIn), ...sent.shaders } };
      if (isNew || !sameValue(document, this.#taken!.document)) this.#adopt(document, isNew);
      this.#taken = { opening: shown.opening, document };
      this.fault.value = "";
    } catch (error) {
      this.fault.value = `What the teacher shows cannot be opened here. ${messageOf(error)}`;
      return;
    }
    queueMicrotask(() => this.#mimic.repeat(shown, isNew));
  }

  /** The quality is the student's own, and so is the camera until the teacher moves it. */
  #adopt(document: Document, isNew: boolean): void {
    const { store } = this.app;
    const { camera, params: { quality = "auto" } = {} } = store.withoutShaders.value;
    const keepsCamera = !isNew && document.scene === this.#taken!.document.scene &&
      sameValue(document.camera, this.#taken!.document.camera);
    const fitting = store.fitting({
      ...document,
      params: { ...document.params, quality },
      ...keepsCamera && { camera },
    });
    batch(() => {
      if (isNew) store.open(fitting);
      else store.replace(fitting);
      this.#note();
    });
  }

  #note(): void {
    const { openings, edits } = this.app.store;
    this.#left = { openings: openings.value, settings: this.#settings(), edits: edits.value };
  }

  #settings(): unknown {
    const { camera: _camera, params: { quality: _quality, ...params } = {}, ...fields } =
      this.app.store.withoutShaders.value;
    return { ...fields, params };
  }

  #hasStrayed(): boolean {
    const { store } = this.app;
    return store.openings.value !== this.#left.openings ||
      !sameValue(this.#settings(), this.#left.settings) || this.#hasOwnShaders();
  }

  /** Before the teacher's first document, all that is edited is the student's. */
  #hasOwnShaders(): boolean {
    const { edits, shaders } = this.app.store;
    const old = this.#taken || this.isOn ? this.#left.edits : {};
    return Object.keys({ ...old, ...edits.value }).some((path) => shaders.value.get(path) !== old[path]);
  }
}
