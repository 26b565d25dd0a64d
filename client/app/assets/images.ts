import { batch, computed, signal } from "@preact/signals";
import { LIMITS } from "../../../common/limits.ts";
import { fileName } from "../../../common/paths.ts";
import { InputError, type Problem, quote } from "../../../common/problem.ts";
import { TaskQueue } from "../../../common/task_queue.ts";
import { levelsOf, type Upload } from "../../gl/texture.ts";
import { decodeImage } from "../../assets/models/bitmaps.ts";
import { findDrop, keepDrop } from "./drops.ts";
import type { Store } from "../document/store.ts";

/** The image files that the canvas's channels show. The document names them, and the browser keeps them. */
export class Images {
  /** By file name; null for one that this browser does not have. */
  readonly #decoded = signal<ReadonlyMap<string, Upload | null>>(new Map());
  readonly #queue = new TaskQueue();

  /** By the key of the channel. */
  readonly uploads = computed<ReadonlyMap<string, Upload>>(() =>
    new Map(
      Object.entries(this.store.images.value).flatMap(([key, name]) => {
        const upload = this.#decoded.value.get(name);
        return upload ? [[key, upload]] : [];
      }),
    )
  );

  /** The channels that are set to a file which is not here, each with its name. */
  readonly missing = computed(() =>
    Object.entries(this.store.images.value).filter(([key, name]) =>
      this.store.params.value[key] === "file" && this.#decoded.value.get(name) === null
    )
  );

  readonly problems = computed(() =>
    this.missing.value.map(([key, name]): Problem => {
      const [stem, channel] = key.split(".");
      return {
        file: `canvas/${stem}.frag`,
        line: 1,
        message: `${channel} shows ${
          quote(fileName(name))
        }, which this browser does not have. Drop that file on the page.`,
      };
    })
  );

  constructor(private readonly store: Store) {
    store.images.subscribe(() => this.loaded());
  }

  /** Resolves once every image that the document names has been looked for. */
  loaded(): Promise<void> {
    return this.#queue.run(async () => {
      const names = new Set(Object.values(this.store.images.value));
      const known = this.#decoded.value;
      if (names.size === known.size && [...names].every((name) => known.has(name))) return;
      const entries = [...names].map(async (name) => {
        const file = known.has(name)
          ? undefined
          : (await findDrop("image", name))?.files[0].source as Blob | undefined;
        return [name, known.get(name) ?? (file ? await decode(name, file).catch(() => null) : null)] as const;
      });
      this.#decoded.value = new Map(await Promise.all(entries));
    });
  }

  /** Binds a channel to a file. */
  async bind(key: string, file: File): Promise<void> {
    const upload = await decode(file.name, file);
    const drop = await keepDrop("image", [{ path: file.name, bytes: file.size, source: file }], [file.name]);
    const [name] = Object.keys(drop.names);
    await this.#queue.run(() =>
      batch(() => {
        this.#decoded.value = new Map(this.#decoded.value).set(name, upload);
        this.store.change({ images: { ...this.store.images.value, [key]: name } });
        this.store.set(key, "file");
      })
    );
  }
}

async function decode(name: string, file: Blob): Promise<Upload> {
  const kind = /^(video|audio)\//.exec(file.type)?.[1];
  if (kind) {
    throw new InputError(
      `${quote(name)} is ${
        kind === "audio" ? "sound" : kind
      }, which is not supported. A channel takes a still image.`,
    );
  }
  const pixels = await decodeImage(name, file, LIMITS.textureSide);
  return {
    pixels,
    spec: { width: pixels.width, height: pixels.height, format: "rgba8", levels: levelsOf(pixels) },
  };
}
