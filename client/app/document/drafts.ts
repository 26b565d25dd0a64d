import { computed, signal } from "@preact/signals";
import { checksum } from "../../../common/checksum.ts";
import {
  canonical,
  type Document,
  isOfNewerVersion,
  isRecord,
  parseDocument,
} from "../../../common/document.ts";
import { describeChanges } from "../../../common/document_changes.ts";
import { sameValue } from "../../../common/parameters.ts";
import { isShaderPath } from "../../../common/paths.ts";
import { loadStored, namesStartingWith, saveStored } from "../workspace/local_storage.ts";
import type { ShaderSaver } from "../workspace/shader_saver.ts";
import type { Settings } from "./settings.ts";
import type { Store } from "./store.ts";

/** Past this many, drafts with no unsaved shader make way, oldest first. The others are never dropped. */
const MAX_DRAFTS = 30;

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
  /** What the user changed, since the document was opened or saved. */
  changes?: string[];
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
  /** Unsaved work from before, which this document does not have. */
  readonly offer = signal<Draft | undefined>(undefined);
  #last?: {
    opening: number;
    work: Work;
    time?: number;
    inherited: Draft["inherited"];
    /** The document as it was opened or saved, and the changes that a restored draft brought. */
    baseline: Document;
    earlier?: string[];
    /** The draft is as it was restored. The first change leaves it so, and begins another. */
    isRestored?: boolean;
  };
  #isRestoring = false;
  #hasAskedToPersist = false;

  readonly #work = computed((): Work => ({
    document: { ...this.store.document.value, shaders: this.store.ownShaders.value },
    settings: this.settings.ownText.value,
  }));

  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly saver: ShaderSaver,
  ) {}

  start(): void {
    computed(() => ({
      opening: this.store.openCount.value,
      work: this.#work.value,
      isFollowing: this.store.isFollowing.value,
    })).subscribe(
      ({ opening, work, isFollowing }) => {
        if (this.#isRestoring) return;
        if (opening !== this.#last?.opening) this.#begin();
        else if (!isFollowing && !sameValue(work, this.#last.work)) this.#write(work);
      },
    );
  }

  /** Says that all of the document is now in a file, such as a preset. */
  noteSaved(): void {
    this.#rebase();
    if (this.id.value) this.#write(this.#work.value);
  }

  /** Says that all of the document is now the teacher's. */
  noteFollowing(): void {
    if (this.#last?.opening === this.store.openCount.value) this.#rebase();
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
    const stored = namesStartingWith("draft.").map((name) => loadStored(name));
    return stored.filter((draft) => isRecord(draft) && isOfNewerVersion(draft.document)).length;
  }

  find(id: string): Draft | undefined {
    const stored = loadStored(`draft.${id}`);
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

  /** What an offer is about: a draft's unsaved shaders, or else its changed settings. */
  subjectsOf(draft: Draft): string[] {
    const shaders = this.unsavedIn(draft);
    return shaders.length > 0 ? shaders : changedSettings(draft);
  }

  /** With `carriesOn`, changes go on into the same draft, as after a reload. Otherwise it is left as it is. */
  restore(draft: Draft, carriesOn: boolean): void {
    this.#isRestoring = true;
    try {
      this.store.openValidParts(draft.document);
      if (typeof draft.settings === "string") this.settings.type(draft.settings);
      this.saver.resume(draft.origins);
    } finally {
      this.#isRestoring = false;
    }
    this.#mark(draft.id, false);
    this.#begin(draft, !carriesOn);
  }

  decline({ id }: Draft): void {
    this.#mark(id, true);
    this.offer.value = undefined;
  }

  delete({ id }: Draft): void {
    saveStored(`draft.${id}`);
    if (this.offer.value?.id === id) this.offer.value = undefined;
  }

  #mark(id: string, isDeclined: boolean): void {
    const stored = this.find(id);
    if (stored && Boolean(stored.isDeclined) !== isDeclined) {
      saveStored(`draft.${id}`, { ...stored, isDeclined });
    }
  }

  #begin(draft?: Draft, isRestored = false): void {
    const [opening, work] = [this.store.openCount.value, this.#work.value];
    const { time, inherited = this.#checksums(), changes: earlier } = draft ?? {};
    this.#last = { opening, work, time, inherited, baseline: work.document, earlier, isRestored };
    this.id.value = draft?.id;
    const all = this.list();
    // Settings alone are offered only as a visit begins, or every choice of a preset would ask.
    const isWorthOffering = (other: Draft): boolean =>
      this.unsavedIn(other).length > 0 ||
      opening === 1 && other === all[0] && changedSettings(other).length > 0 &&
        !sameValue(other.document, canonical(work.document));
    this.offer.value = all.find((other) =>
      other.id !== draft?.id && !other.isDeclined && isWorthOffering(other)
    );
  }

  #rebase(): void {
    const work = this.#work.value;
    this.#last = { ...this.#last!, work, inherited: this.#checksums(), baseline: work.document, earlier: [] };
  }

  #write(work: Work): void {
    const { time: lastTime, isRestored, baseline, earlier = [] } = this.#last!;
    if (isRestored && this.id.value) this.#mark(this.id.value, true);
    // A tab that was duplicated starts with the same draft. Whichever writes second takes a new one.
    const own = !isRestored && this.id.value && this.find(this.id.value)?.time === lastTime
      ? this.id.value
      : undefined;
    const time = Math.max(Date.now(), (lastTime ?? 0) + 1);
    const id = own ?? `${time.toString(36)}-${Math.random().toString(36).slice(2, 6)}`;
    if (!own) this.#prune(MAX_DRAFTS);
    // Each subject once, as it was last described.
    const changes = new Map(
      [...earlier, ...describeChanges(baseline, work.document)].map((
        change,
      ) => [change.split(" (")[0], change]),
    );
    const store = (): boolean =>
      saveStored(`draft.${id}`, {
        time,
        ...work,
        origins: this.saver.origins(),
        inherited: this.#last!.inherited,
        changes: [...changes.values()],
      });
    const isStored = store() || (this.#prune(0), store());
    // A stored draft that has fallen behind must not be preferred to the address.
    this.#last = { ...this.#last!, work, time, isRestored: false };
    this.id.value = isStored ? id : undefined;
    this.isFailing.value = !isStored;
    if (this.#hasAskedToPersist || Object.keys(this.store.edits.value).length === 0) return;
    // Otherwise a browser may clear a site's storage when it likes. Plain http has no way to ask.
    this.#hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => {});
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

/** A look round is no work, and a shader that is no longer unsaved has been saved. */
function changedSettings({ changes = [] }: Draft): string[] {
  return changes.filter((change) => change !== "camera" && !isShaderPath(change.split(" (")[0]));
}
