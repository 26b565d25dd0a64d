import { batch, signal } from "@preact/signals";
import { shaderFile } from "../../../common/paths.ts";
import type { App } from "../../app/app.ts";
import { SETTINGS } from "../../app/settings.ts";
import type { Span } from "../../glsl/rewriting.ts";
import { announce, attempt } from "../notices.tsx";
import { showsControls, showsEditor } from "../preferences.ts";

const MOST_OPENED_AT_ONCE = 6;

/** What is open in the editor: the settings, and shaders by their paths. */
export class Tabs {
  readonly paths = signal<readonly string[]>([SETTINGS]);
  readonly active = signal(SETTINGS);
  /** A place in the active tab that the editor should go to. */
  readonly target = signal<{ line: number; column: number } | undefined>(undefined);
  readonly showsFiles = signal(false);
  readonly showsDiff = signal(false);
  /** What is selected in the active tab, or else the word at the caret. The editor fills this in. */
  selection: () => Span = () => ({ start: 0, end: 0 });

  constructor(private readonly app: App) {
    const { store } = app;
    store.scene.subscribe((scene) => {
      if (this.active.value !== SETTINGS || this.paths.value.length === 1) this.#add(scene.firstShader);
    });
    // A document's own shaders are what its reader came to see.
    store.openings.subscribe(() => {
      const own = new Set([...Object.keys(store.edits.value), ...store.passes.value]);
      for (const path of [...own].slice(0, MOST_OPENED_AT_ONCE)) this.#add(path);
    });
    store.shaders.subscribe(() => {
      for (const path of this.paths.value) if (this.textOf(path) === undefined) this.close(path);
    });
    this.active.subscribe(() => this.showsDiff.value = false);
  }

  textOf(path: string): string | undefined {
    return path === SETTINGS ? this.app.settings.text.value : this.app.store.shaders.value.get(path);
  }

  open(path: string, line?: number, column = 1): void {
    if (this.textOf(path) === undefined) return;
    batch(() => {
      this.#add(path);
      if (line !== undefined) this.target.value = { line, column };
      showsEditor.value = true;
      this.showsFiles.value = false;
    });
  }

  /** An unsaved edit stays in the document. */
  close(path: string): void {
    const index = this.paths.value.indexOf(path);
    batch(() => {
      this.paths.value = this.paths.value.filter((other) => other !== path);
      if (this.active.value === path) {
        this.active.value = this.paths.value[index] ?? this.paths.value[index - 1];
      }
    });
  }

  type(path: string, text: string): void {
    if (path === SETTINGS) this.app.settings.type(text);
    else this.app.compiling.type(path, text);
  }

  save(): Promise<void> {
    const path = this.active.value;
    this.app.compiling.compile();
    return attempt(async () => {
      if (path === SETTINGS) {
        return announce("The settings are kept in the address. Save as preset puts them in a file.");
      }
      await this.app.saving.save(path);
      announce(`Saved ${shaderFile(path)}`);
    });
  }

  watchSelection(): void {
    const { compiling, watching, viewer } = this.app;
    batch(() => {
      compiling.compile();
      watching.start(this.active.value, this.selection());
      viewer.inspect(true);
      showsControls.value = true;
    });
  }

  #add(path: string): void {
    if (!this.paths.value.includes(path)) this.paths.value = [...this.paths.value, path];
    this.active.value = path;
  }
}
