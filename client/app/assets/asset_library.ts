import { signal } from "@preact/signals";
import type { AssetKind, AssetRef } from "../../assets/asset.ts";
import { AssetStore } from "../../assets/asset_store.ts";
import { deleteDrop, type Drop, listDrops, withoutHash } from "../../assets/drop_store.ts";
import type { Progress } from "../../jobs/run_job.ts";
import type { Files } from "../workspace/files.ts";

/** The asset store, and what the page shows of it. */
export class AssetLibrary {
  readonly store: AssetStore;
  /** The loads that are under way. */
  readonly loads = signal<ReadonlyMap<AssetRef, Progress>>(new Map());
  /** Newest first. */
  readonly drops = signal<readonly Drop[]>([]);
  /** The latest drop that the browser would not store. */
  readonly unstoredDrop = signal<string | undefined>(undefined);

  constructor(files: Files) {
    this.store = new AssetStore(() => files.models.peek(), location.href, {
      onProgress: (ref, progress) => {
        const loads = new Map(this.loads.peek());
        if (progress) loads.set(ref, progress);
        else loads.delete(ref);
        this.loads.value = loads;
      },
      onDrops: (drops, unstored) => {
        this.drops.value = drops;
        if (unstored) this.unstoredDrop.value = unstored;
      },
    });
  }

  async refreshDrops(): Promise<void> {
    this.drops.value = await listDrops();
  }

  async deleteDrop(drop: Drop): Promise<void> {
    await deleteDrop(drop);
    await this.refreshDrops();
    this.store.noteChange();
  }

  /** The latest of that kind. */
  loadOf(kind: AssetKind): [AssetRef, Progress] | undefined {
    return [...this.loads.value].findLast(([ref]) => ref.kind === kind);
  }

  droppedNames(kind: AssetKind): string[] {
    return this.drops.value.filter((drop) => drop.kind === kind).flatMap(({ names }) => Object.keys(names));
  }

  /** As a menu shows it. Of two drops with one name, the later is told by its time. */
  labelOf(name: string): string {
    const plain = withoutHash(name);
    const drop = plain !== name && this.drops.value.find(({ names }) => Object.hasOwn(names, name));
    const when = drop &&
      new Date(drop.time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });
    return when ? `${plain} (${when})` : plain;
  }
}
