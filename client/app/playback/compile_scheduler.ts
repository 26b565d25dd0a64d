import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { RenderDescription } from "../../render/description.ts";
import type { DocumentDescription } from "../document/describe.ts";
import type { Store } from "../document/store.ts";
import type { ShaderQuarantine } from "./shader_quarantine.ts";

/** How long typing must pause before a shader is compiled. */
const TYPING_PAUSE_MS = 250;

/** The document holds every character at once. This decides when the GPU gets them. */
export class CompileScheduler {
  /** Otherwise typed text waits until it is asked for. */
  readonly isAutomatic = signal(true);
  /** For each file being typed in: the text as it was last compiled, and as it was last typed. */
  readonly #typed = signal<ReadonlyMap<string, { compiled: string; typed: string }>>(new Map());
  #pause?: ReturnType<typeof setTimeout>;

  /** A text that has changed in some other way since, say from the disk, does not wait. */
  readonly waiting = computed(() =>
    new Map(
      [...this.#typed.value].filter(([path, { compiled, typed }]) =>
        typed !== compiled && this.store.shaders.value.get(path) === typed
      ),
    )
  );

  readonly description = computed<DocumentDescription>(() => {
    const description = { ...this.store.description.value, ...this.additions.value };
    const held = this.quarantine.held.value;
    if (this.waiting.value.size === 0 && held.length === 0) return description;
    const shaders = new Map(description.shaders);
    for (const [path, { compiled }] of this.waiting.value) shaders.set(path, compiled);
    const { fallbackShaders = description.builtInShaders } = description;
    for (const path of held) {
      if (fallbackShaders.has(path)) shaders.set(path, fallbackShaders.get(path)!);
      else shaders.delete(path);
    }
    return {
      ...description,
      shaders,
      extraPasses: description.extraPasses.filter((path) => shaders.has(path) || !held.includes(path)),
    };
  });

  constructor(
    private readonly store: Store,
    private readonly quarantine: ShaderQuarantine,
    /** What the document does not hold, such as its assets as far as they have arrived. */
    private readonly additions: ReadonlySignal<Partial<RenderDescription>>,
  ) {
    store.openCount.subscribe(() => this.compile());
    this.isAutomatic.subscribe(() => this.catchUp());
  }

  type(path: string, text: string): void {
    const compiled = this.waiting.value.get(path)?.compiled ?? this.store.shaders.value.get(path) ?? "";
    batch(() => {
      this.#typed.value = new Map(this.waiting.value).set(path, { compiled, typed: text });
      this.store.edit(path, text);
    });
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.catchUp(), TYPING_PAUSE_MS);
  }

  compile(): void {
    if (this.#typed.value.size > 0) this.#typed.value = new Map();
  }

  /** Compiles now what would soon be compiled anyway. */
  catchUp(): void {
    if (this.isAutomatic.value) this.compile();
  }
}
