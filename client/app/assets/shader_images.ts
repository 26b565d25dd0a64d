import { computed, signal } from "@preact/signals";
import type { Place, Problem } from "../../../common/problem.ts";
import type { AssetStore } from "../../assets/asset_store.ts";
import type { Store } from "../document/store.ts";
import type { Files } from "../workspace/files.ts";
import { type AssetBinding, bindingsFor, loadedIn } from "./asset_binding.ts";
import { missingImage } from "./object_assets.ts";

/** Keeps the images that the frame's shaders ask for loaded. */
export class ShaderImages {
  readonly #bindings = signal<ReadonlyMap<string, AssetBinding<"image">>>(new Map());
  readonly images = computed(() => loadedIn(this.#bindings.value));

  /** Each is at the line that asks for the image. */
  readonly problems = computed<Problem[]>(() =>
    [...this.#bindings.value].flatMap(([name, { problem }]) =>
      problem.value ? [{ ...problem.value, ...this.store.shaderImages.value.get(name) as Place }] : []
    )
  );

  constructor(assets: AssetStore, files: Files, private readonly store: Store) {
    store.shaderImages.subscribe((places) => {
      const changes = [files.models, store.openCount];
      this.#bindings.value = bindingsFor(
        assets,
        "image",
        this.#bindings.peek(),
        [...places.keys()],
        changes,
        missingImage,
      );
    });
  }

  async loaded(): Promise<void> {
    await Promise.all([...this.#bindings.peek().values()].map((binding) => binding.loaded()));
  }
}
