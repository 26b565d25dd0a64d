import { createHash } from "node:crypto";
import { type Problem, publicProblem } from "../common/problem.ts";
import type {
  CatchUp,
  Changes,
  ModelListing,
  SentProblem,
  Snapshot,
  Texts,
  Update,
} from "../common/protocol.ts";

/** The files, as one kind of client may see them. */
export interface FileSource {
  readonly revision: string;
  snapshot(): Snapshot;
  /** Returns a function that unsubscribes. */
  subscribe(listener: (update: Update) => void): () => void;
}

/**
 * Holds the files and announces their changes. A revision is `BUILT_IN.MODELS.REST`, three digests of the
 * contents alone, so it outlasts a restart.
 */
export class PublishedFiles implements FileSource {
  revision = "";
  readonly #texts: Texts;
  readonly #listeners = new Set<(update: Update) => void>();
  readonly #digests: { builtIn: string; models: string; texts: bigint };
  #models: ModelListing = {};
  #problems: SentProblem[] = [];

  constructor(readonly builtIn: Texts) {
    this.#texts = { ...builtIn };
    this.#digests = { builtIn: digest(builtIn), models: digest({}), texts: 0n };
  }

  get texts(): Readonly<Texts> {
    return this.#texts;
  }

  snapshot(): Snapshot {
    const { revision, builtIn } = this;
    const changes = Object.entries(this.#texts).filter(([file, text]) => builtIn[file] !== text);
    return {
      type: "snapshot",
      revision,
      builtIn,
      changes: Object.fromEntries(changes),
      problems: this.#problems,
      models: this.#models,
    };
  }

  subscribe(listener: (update: Update) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Says nothing if nothing is new. */
  publish(changes: Changes, models?: ModelListing, found?: Problem[]): void {
    const problems = found?.map((problem) => ({ ...publicProblem(problem), reason: problem.message })) ??
      this.#problems;
    const digests = this.#digests;
    for (const [file, text] of Object.entries(changes)) {
      // An exclusive or can take a file out again, so a save costs nothing for the files that it leaves alone.
      for (const each of [this.#texts[file], text]) {
        if (typeof each === "string") digests.texts ^= BigInt(`0x${digest([file, each])}`);
      }
      if (text === null) delete this.#texts[file];
      else this.#texts[file] = text;
    }
    const oldListing = digests.models;
    if (models) [this.#models, digests.models] = [models, digest(models)];
    this.#problems = problems;
    const revision = [digests.builtIn, digests.models, digest([String(digests.texts), problems])].join(".");
    if (revision === this.revision) return;
    this.revision = revision;
    const update: Update = { type: "update", revision, changes, problems };
    if (digests.models !== oldListing) update.models = models;
    for (const listener of this.#listeners) listener(update);
  }
}

export function catchUpFrom(revision: string, { builtIn, models, ...rest }: Snapshot): CatchUp {
  const [has, current] = [revision.split("."), rest.revision.split(".")];
  return { ...rest, ...has[0] !== current[0] && { builtIn }, ...has[1] !== current[1] && { models } };
}

function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}
