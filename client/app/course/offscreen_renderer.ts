import { signal } from "@preact/signals";
import type { Document } from "../../../common/document.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { InputError, type Problem } from "../../../common/problem.ts";
import type { Files } from "../workspace/files.ts";
import { Models } from "../assets/models.ts";
import { Photographs } from "../assets/environment_maps.ts";
import type { Player } from "../playback/player.ts";
import { Engine } from "../../render/engine.ts";
import { Store } from "../document/store.ts";
import { RenderSession } from "../playback/render_session.ts";
import { FRAME_SECONDS, Timeline } from "../playback/timeline.ts";
import { Transfers } from "../playback/precomputer.ts";

const WIDTH = 256;
/** Programs are kept this long after a picture, for the next attempt. */
const KEPT_MS = 60_000;

/** A first frame, or else why there is none. */
export type RenderedImage = { screen: Pixels; buffer: Pixels; nan?: Problem } | { problems: Problem[] };

/** Draws documents out of sight, and leaves the page's own as it is. Calls must not overlap. */
export class OffscreenRenderer {
  readonly #store: Store;
  readonly #models: Models;
  readonly #photographs: Photographs;
  readonly #transfers: Transfers;
  #engine?: Engine;
  #tidying?: ReturnType<typeof setTimeout>;

  constructor(files: Files, private readonly player: Player) {
    const store = this.#store = new Store(files);
    this.#models = new Models(files, store);
    this.#photographs = new Photographs(files, store);
    this.#transfers = new Transfers(store);
  }

  async print(document: Document, buffer: string): Promise<RenderedImage> {
    clearTimeout(this.#tidying);
    this.#store.open(document);
    await Promise.all([this.#models.loaded(), this.#photographs.loaded()]);
    await this.#transfers.baked();
    const lacking = [
      ...this.#models.problems.value,
      this.#photographs.problem.value,
      this.#transfers.problem.value,
    ]
      .find((problem) => problem && !problem.isWarning);
    if (lacking) throw new InputError(`${lacking.file}: ${lacking.message}`);
    try {
      return await this.player.withFrame((own) => this.#draw(own, buffer));
    } finally {
      this.#tidying = setTimeout(() => this.#use(undefined), KEPT_MS);
    }
  }

  async #draw({ inspector }: Engine, buffer: string): Promise<RenderedImage> {
    const description = {
      ...this.#store.description.value,
      photograph: this.#photographs.upload.value,
      transfer: this.#transfers.transfer.value,
    };
    const size = { width: WIDTH, height: Math.round(WIDTH / description.scene.aspect) };
    if (this.#engine?.inspector !== inspector) this.#use(new Engine(inspector, size));
    const engine = Object.assign(this.#engine!, { display: size });
    const take = new RenderSession(
      signal(description),
      new Timeline(description.scene, description.params),
      engine,
    );
    take.timeline.advance(FRAME_SECONDS);
    do {
      await take.build("high");
      // What would be drawn now is only a stand-in.
      if (engine.problems.some(({ isWarning }) => !isWarning)) return { problems: engine.problems };
      take.draw({
        camera: this.#store.camera.value,
        historyMode: "first",
        isStill: false,
        fraction: 1,
        isLast: true,
      }, [
        buffer,
      ]);
    } while (await take.finished());
    return { screen: await engine.read("screen"), buffer: await engine.read(buffer), nan: engine.nan };
  }

  #use(engine?: Engine): void {
    this.#engine?.dispose();
    this.#engine = engine;
  }
}
