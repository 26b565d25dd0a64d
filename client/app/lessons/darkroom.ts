import { signal } from "@preact/signals";
import type { Document } from "../../../common/document.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { InputError, type Problem } from "../../../common/problem.ts";
import type { Files } from "../files.ts";
import { Models } from "../models.ts";
import { Photographs } from "../photographs.ts";
import type { Player } from "../player.ts";
import { Renderer } from "../renderer.ts";
import { Store } from "../store.ts";
import { Take } from "../take.ts";
import { FRAME_SECONDS, Timeline } from "../timeline.ts";
import { Transfers } from "../transfers.ts";

const WIDTH = 256;
/** Programs are kept this long after a picture, for the next attempt. */
const KEPT_MS = 60_000;

/** A first frame, or else why there is none. */
export type Print = { screen: Pixels; buffer: Pixels; nan?: Problem } | { problems: Problem[] };

/** Draws documents out of sight, and leaves the page's own as it is. Calls must not overlap. */
export class Darkroom {
  readonly #store: Store;
  readonly #models: Models;
  readonly #photographs: Photographs;
  readonly #transfers: Transfers;
  #renderer?: Renderer;
  #tidying?: ReturnType<typeof setTimeout>;

  constructor(files: Files, private readonly player: Player) {
    const store = this.#store = new Store(files);
    this.#models = new Models(files, store);
    this.#photographs = new Photographs(files, store);
    this.#transfers = new Transfers(store);
  }

  async print(document: Document, buffer: string): Promise<Print> {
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

  async #draw({ inspector }: Renderer, buffer: string): Promise<Print> {
    const recipe = {
      ...this.#store.recipe.value,
      photograph: this.#photographs.upload.value,
      transfer: this.#transfers.transfer.value,
    };
    const size = { width: WIDTH, height: Math.round(WIDTH / recipe.scene.aspect) };
    if (this.#renderer?.inspector !== inspector) this.#use(new Renderer(inspector, size));
    const renderer = Object.assign(this.#renderer!, { display: size });
    const take = new Take(signal(recipe), new Timeline(recipe.scene, recipe.params), renderer);
    take.timeline.advance(FRAME_SECONDS);
    do {
      await take.build("high");
      // What would be drawn now is only a stand-in.
      if (renderer.problems.some(({ isWarning }) => !isWarning)) return { problems: renderer.problems };
      take.draw({
        camera: this.#store.camera.value,
        succession: "first",
        isStill: false,
        share: 1,
        isLast: true,
      }, [
        buffer,
      ]);
    } while (await take.finished());
    return { screen: await renderer.read("screen"), buffer: await renderer.read(buffer), nan: renderer.nan };
  }

  #use(renderer?: Renderer): void {
    this.#renderer?.dispose();
    this.#renderer = renderer;
  }
}
