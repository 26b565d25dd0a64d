import { batch, computed, signal } from "@preact/signals";
import { checksum } from "../../../common/checksum.ts";
import { isRecord } from "../../../common/document.ts";
import { msg } from "../../../common/message.ts";
import type { Problem } from "../../../common/problem.ts";
import type { Store } from "../document/store.ts";
import { loadStored, saveStored } from "../workspace/local_storage.ts";

const MAX_MARKS = 200;
/** A trial in another tab is over long before this. One that is older took its tab down with it. */
const LONGEST_TRIAL_MS = 15_000;

const HELD = msg("shader.quarantined");

/**
 * Holds back the shaders that may have cost the context. After a second loss a browser may block WebGL for
 * the whole site, so every edited shader in use is suspected, and stays so through edits and reloads.
 */
export class ShaderQuarantine {
  /** A mark names a file with its text. */
  readonly #marks = signal<readonly string[]>(strings(loadStored("suspects")));
  /** Files of this document that stay held, whatever their text becomes. */
  readonly #paths = signal<readonly string[]>([]);
  #hasNoted = false;

  readonly #edited = computed(() => {
    const { shaders, builtInShaders } = this.store.description.value;
    return this.store.schema.value.files.filter((path) =>
      shaders.has(path) && shaders.get(path) !== builtInShaders.get(path)
    );
  });

  readonly held = computed(() => {
    if (this.#marks.value.length === 0) return [];
    return this.#edited.value.filter((path) =>
      this.#paths.value.includes(path) || this.#marks.value.includes(this.#markOf(path))
    );
  });

  readonly problems = computed(() =>
    this.held.value.map((file): Problem => ({ file, line: 1, message: HELD }))
  );

  constructor(private readonly store: Store) {}

  start(): void {
    const trial = loadStored("trial");
    if (isRecord(trial) && Date.now() - Number(trial.since) > LONGEST_TRIAL_MS) {
      this.#keep([...this.#marks.value, ...strings(trial.marks)]);
      saveStored("trial");
    }
    this.store.openCount.subscribe(() => this.#paths.value = []);
    this.held.subscribe((held) => this.#hold(held));
    addEventListener("pagehide", () => this.noteTrial(false));
  }

  quarantineEdited(): void {
    this.#hold(this.#edited.value);
  }

  release(): void {
    const marks = this.held.value.map((path) => this.#markOf(path));
    batch(() => {
      this.#paths.value = [];
      this.#keep(this.#marks.value.filter((mark) => !marks.includes(mark)));
    });
  }

  /** A shader can freeze the whole machine before any event says so. This leaves word for the next start. */
  noteTrial(isUnderWay: boolean): void {
    if (isUnderWay) {
      saveStored("trial", {
        since: Date.now(),
        marks: this.#edited.value.map((path) => this.#markOf(path)),
      });
    } else if (this.#hasNoted) saveStored("trial");
    this.#hasNoted = isUnderWay;
  }

  #hold(paths: readonly string[]): void {
    const fresh = paths.map((path) => this.#markOf(path)).filter((mark) => !this.#marks.value.includes(mark));
    batch(() => {
      if (paths.some((path) => !this.#paths.value.includes(path))) {
        this.#paths.value = [...this.#paths.value, ...paths];
      }
      if (fresh.length > 0) this.#keep([...this.#marks.value, ...fresh]);
    });
  }

  #keep(marks: string[]): void {
    saveStored("suspects", this.#marks.value = marks.slice(-MAX_MARKS));
  }

  #markOf(path: string): string {
    return `${path} ${checksum(this.store.shaders.value.get(path) ?? "")}`;
  }
}

function strings(stored: unknown): string[] {
  return Array.isArray(stored) ? stored.map(String) : [];
}
