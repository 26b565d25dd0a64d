/** Keeps count for a progressive pass: which sample is due, and in which tiles. Pure. */
import type { FixedSize } from "../glsl/buffers.ts";

const TILES_ACROSS = 4;
const TILES = TILES_ACROSS ** 2;

/** One frame's part of the work. */
export interface SampleSlice {
  sampleIndex: number;
  sampleSeed: number;
  firstTile: number;
  endTile: number;
}

export class Accumulation {
  /** How many of the latest frames had to start anew. */
  restartsInARow = 0;
  #slice?: SampleSlice;
  #key?: string;
  /** The fraction of a sample that the next slice takes. Without one, the latest slice is drawn again. */
  #fraction?: number;

  /** How many samples every pixel has. */
  get samples(): number {
    return this.#slice ? this.#slice.sampleIndex + Number(this.#slice.endTile === TILES) : 0;
  }

  startFrame(fraction: number, isReset: boolean): void {
    this.#fraction = fraction;
    if (isReset) this.#slice = undefined;
  }

  /** `key` stands for all that decides the mean. With another, it starts anew. */
  sliceFor(key: string): SampleSlice {
    const [last, fraction] = [this.#slice, this.#fraction];
    this.#fraction = undefined;
    if (last && fraction === undefined) return last;
    const carriesOn = last !== undefined && key === this.#key;
    this.#key = key;
    this.restartsInARow = carriesOn ? 0 : this.restartsInARow + 1;
    // The first sample is whole, or the picture would have holes.
    if (!carriesOn) {
      return this.#slice = {
        sampleIndex: 0,
        sampleSeed: last ? last.sampleSeed + 1 : 0,
        firstTile: 0,
        endTile: TILES,
      };
    }
    const firstTile = last.endTile % TILES;
    const endTile = Math.min(TILES, firstTile + Math.ceil(fraction! * TILES));
    return this.#slice = { ...last, sampleIndex: this.samples, firstTile, endTile };
  }
}

/** A slice's tiles, each as left, bottom, width and height. */
export function tilesOf(
  { firstTile, endTile }: SampleSlice,
  { width, height }: FixedSize,
): [number, number, number, number][] {
  const edge = (index: number, side: number): number => Math.round(index * side / TILES_ACROSS);
  return Array.from({ length: endTile - firstTile }, (_, index) => {
    const [column, row] = [
      (firstTile + index) % TILES_ACROSS,
      Math.floor((firstTile + index) / TILES_ACROSS),
    ];
    const [left, bottom] = [edge(column, width), edge(row, height)];
    return [left, bottom, edge(column + 1, width) - left, edge(row + 1, height) - bottom];
  });
}
