import { batch, computed, signal } from "@preact/signals";
import { findNodeAtLocation, getNodeValue, type Node } from "jsonc-parser";
import { DOCUMENT_VERSION, isRecord } from "../../common/document.ts";
import { lineAt, offsetOfSubject, parseJsoncTree } from "../../common/jsonc.ts";
import { accepts, valuesOf } from "../../common/parameters.ts";
import { resolveDocument } from "../../common/presets.ts";
import { InputError, type Problem } from "../../common/problem.ts";
import type { Files } from "./files.ts";
import { type SettingsView, updateSettings, writeSettings } from "./settings_text.ts";
import { objectionsTo, type Store } from "./store.ts";

/** The name of the settings tab, and the `file` of its problems. */
export const SETTINGS = "settings";

/** The text of the settings tab, kept in step with the document both ways. */
export class Settings {
  readonly text = signal("");
  readonly problems = signal<readonly Problem[]>([]);
  #shown?: { view: SettingsView; opening: number };
  #isApplying = false;
  readonly #own = signal<{ text: string; opening: number } | undefined>(undefined);

  /** The text, if it has something that the document does not: a comment, or a mistake. */
  readonly ownText = computed(() =>
    this.#own.value?.opening === this.store.openings.value ? this.#own.value.text : undefined
  );

  readonly #view = computed<SettingsView>(() => {
    const {
      version,
      title = "",
      scene,
      passes = [],
      images,
      model,
      environment,
      game,
      exercise,
      notes = "",
    } = this.store.document.value;
    const { table, groups } = this.store.outline.value;
    const fields = {
      version,
      title,
      scene,
      passes,
      images,
      camera: this.store.camera.value,
      model,
      environment,
      game,
      exercise,
      notes,
    };
    return { fields, groups, values: valuesOf(table, this.store.params.value) };
  });

  constructor(private readonly files: Files, private readonly store: Store) {}

  start(): void {
    computed(() => ({ view: this.#view.value, opening: this.store.openings.value })).subscribe((next) => {
      const shown = this.#shown;
      this.#shown = next;
      if (this.#isApplying) return;
      const isSame = shown?.opening === next.opening;
      this.text.value = isSame
        ? updateSettings(this.text.value, shown.view, next.view)
        : writeSettings(next.view);
      if (this.problems.value.length > 0) this.#check(() => {});
      this.#noteOwnText();
    });
  }

  /** Applies all that is right in a text. A wrong value is reported, and its parameter stays as it was. */
  type(text: string): void {
    this.#isApplying = true;
    try {
      batch(() => {
        this.text.value = text;
        this.#check((document) => this.store.replace(document));
      });
    } finally {
      this.#isApplying = false;
    }
    this.#noteOwnText();
  }

  #noteOwnText(): void {
    const text = this.text.value;
    this.#own.value = text === writeSettings(this.#view.value)
      ? undefined
      : { text, opening: this.store.openings.value };
  }

  #check(apply: Store["replace"]): void {
    const text = this.text.value;
    const at = (offset: number, message: string): Problem => ({
      file: SETTINGS,
      line: lineAt(text, offset),
      message,
    });
    const { tree, faults } = parseJsoncTree(text);
    if (faults.length > 0 || !tree) {
      this.problems.value = faults.slice(0, 1).map(({ offset, message }) => at(offset, message));
      return;
    }
    try {
      const objections = this.#read(tree, apply);
      this.problems.value = [...objections].map(([key, message]) => {
        return at(findNodeAtLocation(tree, ["params", key])?.offset ?? 0, message);
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems.value = [at(offsetOfSubject(text, error.message), error.message)];
    }
  }

  #read(tree: Node, apply: Store["replace"]): Map<string, string> {
    const input: unknown = getNodeValue(tree);
    const typed = resolveDocument(
      isRecord(input) ? { version: DOCUMENT_VERSION, ...input } : input,
      this.files.readBuiltIn,
    );
    const document = { ...typed, shaders: { ...this.store.edits.value, ...typed.shaders } };
    const outline = this.store.outlineFor(document);
    const { table } = outline;
    const objections = objectionsTo(document.params, outline);
    const params = Object.entries(document.params ?? {}).flatMap(([key, value]) => {
      if (!objections.has(key)) return [[key, value]];
      const old = this.store.params.value[key];
      return Object.hasOwn(table, key) && accepts(table[key], old) ? [[key, old]] : [];
    });
    apply({ ...document, params: Object.fromEntries(params) });
    return objections;
  }
}
