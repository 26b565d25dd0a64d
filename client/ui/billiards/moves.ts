/** What a player can do. Each move is a change to the document, so a link or a pinned take gets it too. */
import { batch, computed, signal } from "@preact/signals";
import { type Game, WIDEST_TIP } from "../../../common/game.ts";
import { type NumberParameter, sameValue } from "../../../common/parameters.ts";
import type { Store } from "../../app/document/store.ts";
import type { Viewer } from "../../app/inspect/viewer.ts";
import type { Player } from "../../app/playback/player.ts";
import { clamp } from "../../geometry/vectors.ts";
import type { VIEWS } from "../../scenes/billiards/cameras.ts";
import { CUE } from "../../scenes/billiards/cue.ts";
import { BilliardSimulation } from "../../scenes/billiards/simulation.ts";
import type { Spot } from "../../simulation/billiards/layout.ts";
import { freeSpot } from "../../simulation/billiards/placing.ts";
import type { Table } from "../../simulation/billiards/table.ts";

export interface MovesDeps {
  player: Player;
  store: Store;
  viewer: Viewer;
}

export class Moves {
  /** The cue ball is in hand: the pointer and the arrow keys move it. */
  readonly isPlacing = signal(false);
  readonly isMoving = computed(() => this.#tableOnShow?.isMoving ?? false);
  /** As text, so that it changes only when the list does. */
  readonly potted = computed(() =>
    this.#tableOnShow?.balls.flatMap(({ state }, number) => state === "potted" ? number : []).join(" ") ?? ""
  );
  readonly #past = signal<readonly (Game | undefined)[]>([]);
  readonly canUndo = computed(() => this.#past.value.length > 0 || !!this.app.store.game.value?.shot);

  constructor(readonly app: MovesDeps) {
    app.store.openCount.subscribe(() => [this.#past.value, this.isPlacing.value] = [[], false]);
    this.isMoving.subscribe((isMoving) => {
      if (isMoving) this.isPlacing.value = false;
    });
    computed(() => this.#tableOnShow?.isInHand).subscribe((isInHand) => {
      if (isInHand) this.isPlacing.value = true;
    });
  }

  get simulation(): BilliardSimulation {
    const { simulation } = this.app.player.timelines[0];
    return (simulation.base ?? simulation) as BilliardSimulation;
  }

  get table(): Table {
    return this.simulation.table;
  }

  get view(): typeof VIEWS[number] {
    return this.app.store.get("billiards.view") as typeof VIEWS[number];
  }

  /** Sets one of the cue's values, as near as its range allows. The aim goes all round. */
  set(key: keyof typeof CUE, value: number): void {
    const { min, max }: NumberParameter = CUE[key];
    const taken = key === "cue.aim" ? value - 360 * Math.round(value / 360) : value;
    this.app.store.set(key, rounded(clamp(taken, min, max), 2));
  }

  nudge(key: keyof typeof CUE, by: number): void {
    this.set(key, this.app.store.get(key) as number + by);
  }

  setTip(side: number, height: number): void {
    const scale = Math.min(1, WIDEST_TIP / Math.hypot(side, height));
    batch(() => {
      this.set("cue.side", scale * side);
      this.set("cue.height", scale * height);
    });
  }

  aimAt([x, z]: Spot): void {
    const from = this.table.spots[0];
    if (from) this.set("cue.aim", Math.atan2(z - from[1], x - from[0]) * 180 / Math.PI);
  }

  shoot(): void {
    if (this.table.isMoving) return;
    const game = { ...this.#layout(), shot: this.simulation.nextShot };
    this.#goOnTo(sameValue(game, this.app.store.game.value) ? { ...game, isRepeat: true } : game);
    this.app.player.isPlaying.value = true;
  }

  rerack(): void {
    if (this.app.store.game.value) this.#goOnTo(undefined);
  }

  undo(): void {
    const past = this.#pastWithOpening();
    if (past.length === 0) return;
    this.#past.value = past.slice(0, -1);
    this.#show(past.at(-1));
  }

  placeCueBall(wanted: Spot): void {
    if (this.table.isMoving) return;
    const [, ...others] = this.table.spots;
    const spot = freeSpot(wanted, others.filter((other) => other !== null), this.table.constants);
    this.#past.value = this.#pastWithOpening();
    this.app.store.change({ game: gameOf([spot, ...others]) });
  }

  /** It follows the frames, and has nothing while another scene is open. */
  get #tableOnShow(): Table | undefined {
    const { samples } = this.app.player.scheduler;
    return samples.value && this.simulation instanceof BilliardSimulation ? this.table : undefined;
  }

  /** Where the balls lie now. In mid-shot, where they lay before it. */
  #layout(): Game | undefined {
    const game = this.app.store.game.value;
    return game?.shot && !this.table.isMoving ? gameOf(this.table.spots) : withoutShot(game);
  }

  /** A shot that came with the document can be taken back as well. */
  #pastWithOpening(): readonly (Game | undefined)[] {
    const game = this.app.store.game.value;
    return this.#past.value.length === 0 && game?.shot ? [withoutShot(game)] : this.#past.value;
  }

  #goOnTo(game?: Game): void {
    this.#past.value = [...this.#pastWithOpening(), this.#layout()];
    this.#show(game);
  }

  #show(game?: Game): void {
    this.isPlacing.value = false;
    this.app.store.change({ game });
  }
}

function withoutShot(game?: Game): Game | undefined {
  return game?.balls && { balls: game.balls };
}

/** A hundredth of a millimetre is finer than a rack's gaps. */
function gameOf(spots: readonly (Spot | null)[]): Game {
  return { balls: spots.map((spot) => spot && [rounded(spot[0], 5), rounded(spot[1], 5)]) };
}

function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}
