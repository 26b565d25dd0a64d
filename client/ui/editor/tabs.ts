import { batch, signal } from "@preact/signals";
import { shaderFile } from "../../../common/paths.ts";
import type { App } from "../../app/app.ts";
import { SETTINGS } from "../../app/settings.ts";
import { announce, attempt } from "../notices.tsx";
import { showsEditor } from "../preferences.ts";

const FIRST_SHADER = "light/light.frag";
/** How long typing must pause before a shader is compiled. */
const TYPING_PAUSE_MS = 250;

/** What is open in the editor: the settings, and shaders by their paths. */
export class Tabs {
  readonly paths = signal<readonly string[]>([SETTINGS, FIRST_SHADER]);
  readonly active = signal(FIRST_SHADER);
  /** A line of the active tab that the editor should go to. */
  readonly target = signal<{ line: number } | undefined>(undefined);
  #pause?: ReturnType<typeof setTimeout>;

  constructor(private readonly app: App) {
    // A document's own shaders are what its reader came to see.
    app.store.openings.subscribe(() =>
      Object.keys(app.store.edits.value).slice(0, 6).forEach((path) => this.#add(path))
    );
    app.store.shaders.subscribe(() => {
      for (const path of this.paths.value) if (this.textOf(path) === undefined) this.close(path);
    });
  }

  textOf(path: string): string | undefined {
    return path === SETTINGS ? this.app.settings.text.value : this.app.store.shaders.value.get(path);
  }

  open(path: string, line?: number): void {
    if (this.textOf(path) === undefined) return;
    batch(() => {
      this.#add(path);
      if (line !== undefined) this.target.value = { line };
      showsEditor.value = true;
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
    if (path === SETTINGS) return this.app.settings.type(text);
    const { isTyping } = this.app.player;
    isTyping.value = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => isTyping.value = false, TYPING_PAUSE_MS);
    this.app.store.edit(path, text);
  }

  save(): Promise<void> {
    const path = this.active.value;
    return attempt(async () => {
      if (path === SETTINGS) {
        return announce("The settings are kept in the address. Save as preset puts them in a file.");
      }
      await this.app.saving.save(path);
      announce(`Saved ${shaderFile(path)}`);
    });
  }

  #add(path: string): void {
    if (!this.paths.value.includes(path)) this.paths.value = [...this.paths.value, path];
    this.active.value = path;
  }
}
