import { batch, computed, signal } from "@preact/signals";
import { canonical, type Document, isOfNewerVersion } from "../../common/document.ts";
import { locateIn, parseJsonc, parseJsoncLoosely } from "../../common/jsonc.ts";
import { sameValue } from "../../common/parameters.ts";
import { notesFile, presetFile, presetNameOf, slugOf } from "../../common/paths.ts";
import { BUILT_IN_PRESETS, resolveDocument, withNotes } from "../../common/presets.ts";
import { InputError, messageOf, parseProblem, type Problem, quote } from "../../common/problem.ts";
import { didYouMean } from "../../common/suggest.ts";
import type { Files } from "./files.ts";
import { asGiven } from "./lessons/exercises.ts";
import type { Store } from "./store.ts";

/** Opens and saves presets. While the open one is unchanged on the page, it follows its file. */
export class Presets {
  /** Why the open preset could not follow its file. */
  readonly problem = signal<Problem | undefined>(undefined);
  readonly #opened = signal<{ name: string; text: string; state: unknown } | undefined>(undefined);
  /** Every save of a shader renews the menu. */
  readonly #parsed = new Map<string, { text: string; document?: Document }>();
  readonly #files: Files;
  readonly #store: Store;

  /** The preset that the document still equals, if any. */
  readonly current = computed(() => {
    const opened = this.#opened.value;
    return opened && sameValue(opened.state, this.#state()) ? opened.name : undefined;
  });

  readonly menu = computed(() =>
    this.#files.presetNames.value.map((name) => {
      const document = this.#asWritten(name);
      return { name, title: document?.title ?? name, document };
    })
  );

  constructor(files: Files, store: Store) {
    this.#files = files;
    this.#store = store;
    files.disk.subscribe(() => this.#follow());
    store.openings.subscribe(() => this.problem.value = undefined);
  }

  open(name: string): void {
    this.#apply(name, (document) => this.#store.open(document));
  }

  /** A preset's document, which stays unopened. */
  read(name: string): Document {
    return this.#resolve(name, (document) => (this.#store.outlineFor(document), document));
  }

  /** Saves the document under a title, from which the file takes its name. Returns the file. */
  async save(title: string): Promise<string> {
    const name = slugOf(title);
    const file = presetFile(name);
    if (presetNameOf(file) === undefined) {
      throw new InputError("A preset's title needs at least one letter or digit.");
    }
    if (BUILT_IN_PRESETS.includes(name)) {
      throw new InputError(`${quote(name)} is a built-in preset. Choose another title.`);
    }
    if (isOfNewerVersion(parseJsoncLoosely(this.#files.disk.value[file] ?? ""))) {
      throw new InputError(`${file} is from a newer Tumblebox, and is left as it is. Choose another title.`);
    }
    const text = `${JSON.stringify(canonical({ ...this.#store.document.value, title }), null, 2)}\n`;
    await this.#files.save(file, { text, replaces: this.#files.disk.value[file] ?? null });
    batch(() => {
      this.#store.change({ title });
      this.#opened.value = { name, text: this.#textOf(name, text), state: this.#state() };
    });
    return file;
  }

  #apply(name: string, take: (document: Document) => void): void {
    batch(() => {
      this.#resolve(name, take);
      this.#opened.value = { name, text: this.#textOf(name), state: this.#state() };
    });
  }

  /** What `take` objects to is reported at its line in the preset's file. */
  #resolve<Result>(name: string, take: (document: Document) => Result): Result {
    const file = presetFile(name);
    const text = this.#files.disk.value[file];
    if (text === undefined) {
      throw new InputError(
        `There is no preset ${quote(name)}.${didYouMean(name, this.#files.presetNames.value)}`,
      );
    }
    const input = this.#inputOf(name);
    try {
      return take(asGiven(resolveDocument(input, this.#files.readBuiltIn), this.#files));
    } catch (error) {
      throw error instanceof InputError ? locateIn(text, file, error.message) : error;
    }
  }

  #follow(): void {
    const name = this.current.value;
    this.problem.value = undefined;
    if (!name || this.#store.isBorrowed.value || !(presetFile(name) in this.#files.disk.value)) return;
    if (this.#textOf(name) === this.#opened.value?.text) return;
    try {
      this.#apply(name, (document) => this.#store.replace(document));
    } catch (error) {
      this.problem.value = parseProblem(messageOf(error), presetFile(name));
    }
  }

  /** A shader that changes on disk is no change to the preset. */
  #state(): unknown {
    return { ...this.#store.document.value, shaders: undefined, edits: this.#store.edits.value };
  }

  #textOf(name: string, json: string = this.#files.disk.value[presetFile(name)]): string {
    return json + (this.#files.disk.value[notesFile(name)] ?? "");
  }

  #inputOf(name: string): unknown {
    const disk = this.#files.disk.value;
    return withNotes(parseJsonc(disk[presetFile(name)], presetFile(name)), disk[notesFile(name)]);
  }

  #asWritten(name: string): Document | undefined {
    const text = this.#textOf(name);
    if (this.#parsed.get(name)?.text !== text) this.#parsed.set(name, { text, document: this.#parse(name) });
    return this.#parsed.get(name)!.document;
  }

  #parse(name: string): Document | undefined {
    try {
      return resolveDocument(this.#inputOf(name), this.#files.readBuiltIn);
    } catch {
      return undefined; // Its fault is reported when it is opened.
    }
  }
}
