import { computed, signal } from "@preact/signals";
import { checksum } from "../../common/checksum.ts";
import { type Document, isOfNewerVersion, isRecord, parseDocument } from "../../common/document.ts";
import { sameValue } from "../../common/parameters.ts";
import { namesStartingWith, recall, remember } from "./local_storage.ts";
import type { Saving } from "./saving.ts";
import type { Settings } from "./settings.ts";
import type { Store } from "./store.ts";

/** Past this many, drafts with no unsaved shader make way, oldest first. The others are never dropped. */
const MOST_DRAFTS = 30;

/** What a user has made of a document, as it is stored under `draft.ID`. */
export interface Draft {
  id: string;
  time: number;
  document: Document;
  /** The settings tab's text, while it has something that the document does not. */
  settings?: string;
  /** For each edited shader, a checksum of the text on disk that the edit began from. */
  origins: Record<string, number>;
  /** Checksums of the shaders that came with the link or preset, and so are not the user's to lose. */
  inherited: Record<string, number>;
  /** The user has been told of it, and let it be. */
  isDeclined?: boolean;
}

type Work = Pick<Draft, "document" | "settings">;

/** Stores every change in the browser as it is made, which is before anything is compiled. */
export class Drafts {
  /** This document's draft, once it has one. */
  readonly id = signal<string | undefined>(undefined);
  /** The browser refused to store the latest change. */
  readonly isFailing = signal(false);
  /** Unsaved shaders from before, which this document does not have. */
  readonly offer = signal<Draft | undefined>(undefined);
  #last?: { opening: number; work: Work; time?: number; inherited: Draft["inherited"] };
  #isRestoring = false;

  readonly #work = computed((): Work => ({
    document: { ...this.store.document.value, shaders: this.store.edits.value },
    settings: this.settings.ownText.value,
  }));

  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly saving: Saving,
  ) {}

  start(): void {
    // In a checkout, a file from an earlier day passes for a built-in one, and may be the only copy.
    this.saving.replaced.subscribe((shaders) => {
      const document = {
        version: 1,
        title: "Replaced on disk",
        scene: this.store.document.value.scene,
        shaders,
      };
      if (shaders) {
        remember(`draft.replaced-${checksum(JSON.stringify(shaders))}`, {
          time: Date.now(),
          document,
          isDeclined: true,
        });
      }
    });
    computed(() => ({
      opening: this.store.openings.value,
      work: this.#work.value,
      isBorrowed: this.store.isBorrowed.value,
    })).subscribe(
      ({ opening, work, isBorrowed }) => {
        if (this.#isRestoring) return;
        if (opening !== this.#last?.opening) this.#begin();
        else if (!isBorrowed && !sameValue(work, this.#last.work)) this.#write(work);
      },
    );
  }

  /** Says that the document's shaders are now in a file, such as a preset. */
  noteSaved(): void {
    this.#last = { ...this.#last!, inherited: this.#checksums() };
    if (this.id.value) this.#write(this.#work.value);
  }

  /** Newest first. */
  list(): Draft[] {
    return namesStartingWith("draft.").flatMap((name) => this.find(name.slice("draft.".length)) ?? []).sort((
      a,
      b,
    ) => b.time - a.time);
  }

  /** How many a newer release has left in this browser. They are neither listed nor touched. */
  countNewer(): number {
    const stored = namesStartingWith("draft.").map((name) => recall(name));
    return stored.filter((draft) => isRecord(draft) && isOfNewerVersion(draft.document)).length;
  }

  find(id: string): Draft | undefined {
    const stored = recall(`draft.${id}`);
    try {
      return isRecord(stored)
        ? { time: 0, origins: {}, inherited: {}, ...stored, id, document: parseDocument(stored.document) }
        : undefined;
    } catch {
      return undefined; // It is from a newer release, and is left for that one.
    }
  }

  /** The shaders that the user changed in a draft, and that are neither on disk nor in this document. */
  unsavedIn(draft: Draft): string[] {
    return this.#onlyIn(draft).filter((path) =>
      this.store.shaders.value.get(path) !== draft.document.shaders![path]
    );
  }

  /** With `carriesOn`, changes go on into the same draft, as after a reload. Otherwise it is left as it is. */
  restore(draft: Draft, carriesOn: boolean): void {
    this.#isRestoring = true;
    try {
      this.store.salvage(draft.document);
      if (typeof draft.settings === "string") this.settings.type(draft.settings);
      this.saving.resume(draft.origins);
    } finally {
      this.#isRestoring = false;
    }
    if (!carriesOn) this.decline(draft);
    this.#begin(carriesOn ? draft : undefined, draft.inherited);
  }

  decline(draft: Draft): void {
    const stored = this.find(draft.id);
    if (stored) remember(`draft.${draft.id}`, { ...stored, isDeclined: true });
    this.offer.value = undefined;
  }

  delete({ id }: Draft): void {
    remember(`draft.${id}`);
    if (this.offer.value?.id === id) this.offer.value = undefined;
  }

  #begin(draft?: Draft, inherited?: Draft["inherited"]): void {
    inherited ??= this.#checksums();
    this.#last = { opening: this.store.openings.value, work: this.#work.value, time: draft?.time, inherited };
    this.id.value = draft?.id;
    const latest = this.list().find((other) =>
      other.id !== draft?.id && !other.id.startsWith("replaced-") && this.unsavedIn(other).length > 0
    );
    this.offer.value = latest?.isDeclined ? undefined : latest;
  }

  #write(work: Work): void {
    // A tab that was duplicated starts with the same draft. Whichever writes second takes a new one.
    const own = this.id.value && this.find(this.id.value)?.time === this.#last!.time
      ? this.id.value
      : undefined;
    const time = Math.max(Date.now(), (this.#last!.time ?? 0) + 1);
    const id = own ?? `${time.toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
    if (!own) this.#prune(MOST_DRAFTS);
    const store = (): boolean =>
      remember(`draft.${id}`, {
        time,
        ...work,
        origins: this.saving.origins(),
        inherited: this.#last!.inherited,
      });
    const isStored = store() || (this.#prune(0), store());
    // A stored draft that has fallen behind must not be preferred to the address.
    this.#last = { ...this.#last!, work, time };
    this.id.value = isStored ? id : undefined;
    this.isFailing.value = !isStored;
  }

  #checksums(): Record<string, number> {
    return Object.fromEntries(
      Object.entries(this.store.edits.value).map(([path, text]) => [path, checksum(text)]),
    );
  }

  #onlyIn({ document: { shaders = {} }, inherited }: Draft): string[] {
    return Object.keys(shaders).filter((path) =>
      !this.store.isOnDisk(path, shaders[path]) && checksum(shaders[path]) !== inherited[path]
    );
  }

  #prune(most: number): void {
    for (const draft of this.list().slice(most)) {
      if (this.#onlyIn(draft).length === 0 && draft.id !== this.id.value) this.delete(draft);
    }
  }
}
