import { signal } from "@preact/signals";
import type { Document } from "../../common/document.ts";
import { decodeFragment, encodeFragment } from "../../common/link.ts";
import { sameValue } from "../../common/parameters.ts";
import { OPENING_PRESET, resolveDocument, shortenDocument } from "../../common/presets.ts";
import { InputError, type Problem } from "../../common/problem.ts";
import type { Files } from "./files.ts";
import type { Presets } from "./presets.ts";
import { objectionsTo, type Store } from "./store.ts";

/** Safari throws after 100 changes of the address in 10 seconds. */
const WRITE_EVERY_MS = 250;

/** What a history entry knows beyond its link, so that a reload takes up what is on disk by then. */
interface EntryState {
  preset?: string;
  fromDisk?: string[];
}

/** Keeps the address bar and the document in step, both ways. */
export class Address {
  /** What is wrong with the address that was opened. */
  readonly problem = signal<Problem | undefined>(undefined);
  /** The document that the address stands for. A bad link stays in the bar until this changes. */
  #written?: Document;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly files: Files,
    private readonly store: Store,
    private readonly presets: Presets,
  ) {}

  /** Opens what the address names, and follows the document from then on. */
  start(): void {
    this.store.openings.subscribe(() => this.problem.value = undefined);
    this.#read();
    this.store.document.subscribe(() => {
      this.#timer ??= setTimeout(() => this.#write(), WRITE_EVERY_MS);
    });
    addEventListener("popstate", () => this.#read());
    addEventListener("beforeunload", () => this.#write());
  }

  link(): string {
    return `${location.origin}${location.pathname}#${this.#fragment()}`;
  }

  /** Makes a change that the browser's Back button undoes. */
  navigate(change: () => void): void {
    this.#write();
    change();
    history.pushState(null, "", location.href);
    this.#write();
  }

  #fragment(): string {
    return encodeFragment(shortenDocument(this.store.document.value, this.files.readBuiltIn));
  }

  #read(): void {
    const { preset, fromDisk = [] }: EntryState = history.state ?? {};
    this.#reporting(() => {
      if (preset !== undefined && this.files.presetNames.value.includes(preset)) this.presets.open(preset);
      else if (location.hash.length > 1) this.#openLink(fromDisk);
      else this.presets.open(new URLSearchParams(location.search).get("preset") || OPENING_PRESET);
    });
    const problem = this.problem.value;
    if (this.store.openings.value === 0) {
      this.#reporting(() => this.presets.open(OPENING_PRESET));
      this.problem.value = problem;
    }
    const needsNoLink = this.presets.current.value !== undefined &&
      this.store.changedOnDisk.value.length === 0;
    this.#written = problem || needsNoLink ? this.store.document.value : undefined;
  }

  /** A wrong value is left out and reported, since the rest of the link may hold someone's work. */
  #openLink(fromDisk: string[]): void {
    const whole = resolveDocument(decodeFragment(location.hash), this.files.readBuiltIn);
    const isOnDisk = (path: string): boolean =>
      fromDisk.includes(path) && this.files.diskShaders.value.has(path);
    const document = { ...whole, shaders: without(whole.shaders, isOnDisk) };
    const objections = objectionsTo(document.params, this.store.outlineFor(document));
    this.store.open({ ...document, params: without(document.params, (key) => objections.has(key)) });
    if (objections.size === 0) return;
    throw new InputError(
      `${[...objections.values()].slice(0, 3).join(" ")} The rest of the link was opened.`,
    );
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (sameValue(this.#written, this.store.document.value)) return;
    this.#written = this.store.document.value;
    this.#reporting(() => {
      const url = new URL(`#${this.#fragment()}`, location.href);
      if (url.searchParams.has("preset")) url.searchParams.delete("preset");
      const state: EntryState = {
        preset: this.presets.current.value,
        fromDisk: this.store.changedOnDisk.value,
      };
      history.replaceState(state, "", url);
    });
  }

  #reporting(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problem.value = { file: "link", line: 1, message: error.message };
    }
  }
}

function without<Item>(
  record: Readonly<Record<string, Item>> = {},
  isUnwanted: (key: string) => boolean,
): Record<string, Item> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !isUnwanted(key)));
}
