import { batch, effect, signal, untracked } from "@preact/signals";
import { checksum } from "../../../common/checksum.ts";
import { msg } from "../../../common/message.ts";
import { fileName, shaderFile } from "../../../common/paths.ts";
import { InputError } from "../../../common/problem.ts";
import { TaskQueue } from "../../../common/task_queue.ts";
import type { Store } from "../document/store.ts";
import type { Files } from "./files.ts";

/** No file has this text, since line endings are made uniform as it is read. */
const UNKNOWN_TEXT = "\r";

/** Brings edited shaders to the disk, and notices when the disk has moved on under them. */
export class ShaderSaver {
  /** Edited files that have also changed on disk. */
  readonly conflicts = signal<readonly string[]>([]);
  /** Edits that came with the document, and so did not begin from the file on this disk. */
  #foreign = new Set<string>();
  readonly #files: Files;
  readonly #store: Store;
  readonly #queue = new TaskQueue();
  /** For each edit, the text that it began from, then those saved since that the socket has yet to confirm. */
  readonly #ancestors = new Map<string, (string | null)[]>();

  constructor(files: Files, store: Store) {
    this.#files = files;
    this.#store = store;
    store.openCount.subscribe(() => {
      this.#ancestors.clear();
      this.#foreign = new Set(Object.keys(store.edits.value));
    });
    effect(() => {
      const [edits] = [store.edits.value, files.diskShaders.value, store.openCount.value];
      untracked(() => this.#compare(edits));
    });
  }

  /** False if the disk had the text already. */
  save(path: string): Promise<boolean> {
    return this.#queue.run(async () => {
      const text = this.#store.edits.value[path];
      if (text === undefined) return false;
      const onDisk = this.#files.diskShaders.value.get(path);
      if (
        this.#foreign.delete(path) && onDisk !== this.#files.builtInShaders.value.get(path) &&
        onDisk !== undefined
      ) {
        this.#ancestors.set(path, [UNKNOWN_TEXT]);
        this.#compare(this.#store.edits.value);
      }
      if (this.conflicts.value.includes(path)) {
        throw new InputError(msg("file.conflict", { path }));
      }
      const ancestors = this.#ancestors.get(path)!;
      const replaces = ancestors.at(-1)!;
      ancestors.push(text);
      try {
        await this.#files.save(shaderFile(path), { text, replaces });
        return true;
      } catch (error) {
        if (ancestors.length > 1) ancestors.pop();
        throw error;
      }
    });
  }

  /** For each edit that began from the text on disk, a checksum of that text. */
  origins(): Record<string, number> {
    return Object.fromEntries(
      Object.keys(this.#store.edits.value).filter((path) => !this.#foreign.has(path)).map((path) => {
        const [origin = this.#files.diskShaders.value.get(path)] = this.#ancestors.get(path) ?? [];
        return [path, checksum(origin ?? "")];
      }),
    );
  }

  /** For edits from an earlier visit: a file that has changed on disk since then is in conflict. */
  resume(origins: Record<string, number>): void {
    for (const path of Object.keys(origins)) this.#foreign.delete(path);
    for (const [path, origin] of Object.entries(this.origins())) {
      if (origins[path] !== origin) this.#ancestors.set(path, [UNKNOWN_TEXT]);
    }
    this.#compare(this.#store.edits.value);
  }

  /** Ends a conflict. The other text stays in the document under a new path, which is returned. */
  resolve(path: string, keep: "editor" | "disk"): string | undefined {
    const onDisk = this.#files.diskShaders.value.get(path);
    const loser = keep === "editor" ? onDisk : this.#store.edits.value[path];
    let number = 1;
    const aside = (): string => `set-aside/${number}/${fileName(path)}`;
    while (this.#store.shaders.value.has(aside())) number++;
    this.#ancestors.set(path, [onDisk ?? null]);
    this.#foreign.delete(path);
    batch(() => {
      if (loser !== undefined) this.#store.edit(aside(), loser);
      if (keep === "disk") this.#store.edit(path);
      this.#compare(this.#store.edits.value);
    });
    return loser === undefined ? undefined : aside();
  }

  #compare(edits: Readonly<Record<string, string>>): void {
    for (const path of this.#ancestors.keys()) if (!(path in edits)) this.#ancestors.delete(path);
    for (const path of this.#foreign) if (!(path in edits)) this.#foreign.delete(path);
    this.conflicts.value = Object.entries(edits).flatMap(([path, text]) => {
      const onDisk = this.#files.diskShaders.value.get(path) ?? null;
      if (onDisk === text) this.#store.edit(path);
      const ancestors = this.#ancestors.get(path) ?? [onDisk];
      this.#ancestors.set(path, ancestors);
      ancestors.splice(0, ancestors.indexOf(onDisk));
      return onDisk === text || ancestors.includes(onDisk) || !this.#files.canSave.value ? [] : [path];
    });
  }
}
