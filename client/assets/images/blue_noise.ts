/** Void and cluster (Ulichney 1993): each rank goes where the points so far lie thinnest. */
import type { Random } from "../../../common/random.ts";

const SIGMA = 1.5;
/** Beyond this many texels the Gaussian no longer decides anything. */
const REACH = 8;

/** Each texel's rank, from 0 to side² - 1. It tiles. */
export function blueNoise(side: number, random: Random): Uint16Array {
  const count = side * side;
  const pattern = new Pattern(side);
  const seeds = Math.round(count / 10);
  while (pattern.count < seeds) {
    const at = Math.floor(random.next() * count);
    if (!pattern.isSet[at]) pattern.toggle(at);
  }
  for (let moves = 0; moves < count; moves++) {
    if (pattern.toggle(pattern.tightestCluster()) === pattern.toggle(pattern.largestVoid())) break;
  }
  const [ranks, thinned] = [new Uint16Array(count), pattern.copy()];
  while (thinned.count > 0) ranks[thinned.toggle(thinned.tightestCluster())] = thinned.count;
  while (pattern.count < count) ranks[pattern.toggle(pattern.largestVoid())] = pattern.count - 1;
  return ranks;
}

class Pattern {
  count = 0;
  readonly isSet: Uint8Array;
  readonly #density: Float64Array;

  constructor(private readonly side: number) {
    this.isSet = new Uint8Array(side * side);
    this.#density = new Float64Array(side * side);
  }

  copy(): Pattern {
    const copy = new Pattern(this.side);
    this.isSet.forEach((isSet, at) => isSet && copy.toggle(at));
    return copy;
  }

  toggle(at: number): number {
    const { side } = this;
    this.isSet[at] ^= 1;
    const [x, y, sign] = [at % side + side, Math.floor(at / side) + side, this.isSet[at] ? 1 : -1];
    this.count += sign;
    for (let dy = -REACH; dy <= REACH; dy++) {
      for (let dx = -REACH; dx <= REACH; dx++) {
        const weight = Math.exp(-(dx * dx + dy * dy) / (2 * SIGMA * SIGMA));
        this.#density[(y + dy) % side * side + (x + dx) % side] += sign * weight;
      }
    }
    return at;
  }

  tightestCluster(): number {
    return this.#extreme(1, 1);
  }

  largestVoid(): number {
    return this.#extreme(0, -1);
  }

  #extreme(state: number, sign: number): number {
    const [isSet, density] = [this.isSet, this.#density];
    let [best, most] = [0, -Infinity];
    for (let at = 0; at < isSet.length; at++) {
      if (isSet[at] !== state || sign * density[at] <= most) continue;
      best = at;
      most = sign * density[at];
    }
    return best;
  }
}
