/** The teacher's dropped files, as bundles. They are kept in memory, and the oldest go when there are too many. */
import { createHash } from "node:crypto";
import { LIMITS } from "../../common/limits.ts";

export class ClassFiles {
  readonly #bundles = new Map<string, Uint8Array<ArrayBuffer>>();

  /** Returns its id, which follows its contents. */
  add(bytes: Uint8Array<ArrayBuffer>): string {
    const id = createHash("sha256").update(bytes).digest("hex").slice(0, 32);
    this.#bundles.delete(id);
    let total = [...this.#bundles.values()].reduce((sum, { length }) => sum + length, bytes.length);
    for (const [old, { length }] of this.#bundles) {
      if (total <= LIMITS.modelBytes) break;
      this.#bundles.delete(old);
      total -= length;
    }
    this.#bundles.set(id, bytes);
    return id;
  }

  get(id: string): Uint8Array<ArrayBuffer> | undefined {
    return this.#bundles.get(id);
  }
}
