import { computed, signal } from "@preact/signals";
import { sameValue } from "../../../common/parameters.ts";
import { InputError, messageOf, type Problem } from "../../../common/problem.ts";
import type { Progress } from "../../assets/models/loaded.ts";
import { transferRequest } from "../../render/old/environment/prt.ts";
import type { Transfer, TransferRequest } from "../../render/providers/transfer/bake.ts";
import { runJob } from "../../jobs/run_job.ts";
import type { Store } from "../document/store.ts";

/** Enough to flip between kinds in a lesson. */
const MAX_KEPT = 4;

interface Bake {
  request: TransferRequest;
  transfer?: Transfer;
  /** Why there is none. */
  fault?: string;
}

/** Has the scene's transfer of light baked in a worker, and keeps it until the geometry changes. */
export class Transfers {
  readonly progress = signal<Progress | undefined>(undefined);
  readonly #bakes = signal<readonly Bake[]>([]);
  #running?: { request: TransferRequest; stop: AbortController; done: Promise<void> };

  readonly #wanted = computed(() => {
    const [scene, params] = [this.store.scene.value, this.store.params.value];
    const isWanted = scene.hasSky && params["gi.technique"] === "prt" && params.renderer !== "path";
    return isWanted ? transferRequest(scene.start(params).scenery(), params) : undefined;
  });
  readonly #bake = computed(() =>
    this.#bakes.value.find(({ request }) => isSame(request, this.#wanted.value))
  );
  readonly transfer = computed(() => this.#bake.value?.transfer);
  readonly #fault = computed(() => this.#bake.value?.fault);
  readonly problem = computed<Problem | undefined>(() =>
    this.#fault.value
      ? {
        file: "prt/relight.frag",
        line: 1,
        message: `${this.#fault.value} The open sky lights the scene instead.`,
      }
      : undefined
  );

  constructor(private readonly store: Store) {
    this.#wanted.subscribe(() => this.#follow());
    store.sceneName.subscribe(() => store.scene.peek().withModel || (this.#bakes.value = []));
  }

  /** Resolves once nothing is being baked. */
  async baked(): Promise<void> {
    while (this.#running) await this.#running.done;
  }

  cancel(): void {
    this.#running?.stop.abort(new InputError("The bake was cancelled."));
  }

  retry(): void {
    this.#bakes.value = this.#bakes.value.filter(({ transfer }) => transfer);
    this.#follow();
  }

  #follow(): void {
    const request = this.#wanted.value;
    if (this.#running && isSame(this.#running.request, request)) return;
    this.cancel();
    this.#running = this.progress.value = undefined;
    if (!request || this.#bake.value) return;

    const stop = new AbortController();
    const finish = (outcome: Omit<Bake, "request">): void => {
      if (this.#running?.stop !== stop) return;
      this.#running = this.progress.value = undefined;
      const kept = this.#bakes.value.filter((bake) => bake.transfer && hasSameShapes(bake.request, request));
      this.#bakes.value = [{ request, ...outcome }, ...kept].slice(0, MAX_KEPT);
    };
    const report = (progress: Progress): void =>
      void (stop.signal.aborted || (this.progress.value = progress));
    const done = runJob("transfer", request, { report, signal: stop.signal })
      .then((transfer) => finish({ transfer }), (error) => finish({ fault: messageOf(error) }));
    this.#running = { request, stop, done };
  }
}

function hasSameShapes({ pieces }: TransferRequest, { pieces: others }: TransferRequest): boolean {
  return pieces.length === others.length &&
    pieces.every(({ mesh, matrix }, at) => mesh === others[at].mesh && sameValue(matrix, others[at].matrix));
}

function isSame(a: TransferRequest, b?: TransferRequest): boolean {
  const rest = (request: TransferRequest): unknown => ({
    ...request,
    pieces: request.pieces.map(({ albedo }) => albedo),
  });
  return b !== undefined && hasSameShapes(a, b) && sameValue(rest(a), rest(b));
}
