/** Builds a bounding volume hierarchy over any boxes, in the layout that path/bvh.glsl walks. */

export type Split = "sah" | "median";

export interface Bvh {
  /** For each of a node's two children: min, link, max, 0. Node 0 is the root. */
  nodes: Float32Array;
  /** The boxes' numbers, in the order that leaves count them. */
  order: Uint32Array;
}

/** Of a node, and of a triangle. */
export const RECORD_FLOATS = 16;
export const LARGEST_LEAF = 4;
/** The shader's stack holds this many nodes. */
export const DEEPEST = 32;

const BINS = 16;
/** Visiting a node costs about as much as this many triangles. */
const NODE_COST = 1;
/** The missing child of a tree with one leaf is a point that no ray reaches. */
const NOWHERE = 1e30;

/** A link of 0 or more is a node. A leaf is negative, and stays exact as a float up to 4 million records. */
export function leafLink(first: number, count: number): number {
  return -(first * LARGEST_LEAF + count);
}

export function leafOf(link: number): { first: number; count: number } {
  return { first: Math.floor((-link - 1) / LARGEST_LEAF), count: (-link - 1) % LARGEST_LEAF + 1 };
}

/** `boxes` has a min and a max for each item, and is reordered. */
export function buildBvh(boxes: Float32Array, split: Split, largestLeaf = LARGEST_LEAF): Bvh {
  return new Builder(boxes, split, largestLeaf).build();
}

class Builder {
  readonly #order: Uint32Array;
  readonly #nodes: Float32Array;
  #nodeCount = 0;
  readonly #bins = new Float32Array(6 * BINS);
  readonly #counts = new Uint32Array(BINS);
  readonly #costAbove = new Float64Array(BINS);
  /** Round the doubled centres of the items being split. */
  readonly #centres = new Float64Array(6);
  readonly #swept = new Float32Array(6);

  constructor(
    private readonly boxes: Float32Array,
    private readonly split: Split,
    private readonly largestLeaf: number,
  ) {
    this.#order = new Uint32Array(boxes.length / 6).map((_, index) => index);
    this.#nodes = new Float32Array(RECORD_FLOATS * Math.max(1, this.#order.length));
  }

  build(): Bvh {
    const count = this.#order.length;
    this.#nodes.fill(NOWHERE, 0, RECORD_FLOATS);
    this.#nodeCount = 1;
    if (count === 1) this.#fillChild(0, 0, 1, 1);
    if (count > 1) {
      const middle = this.#partition(0, count, 0, Infinity);
      this.#fillChild(0, 0, middle, 1);
      this.#fillChild(RECORD_FLOATS / 2, middle, count, 1);
    }
    return { nodes: this.#nodes.slice(0, RECORD_FLOATS * this.#nodeCount), order: this.#order };
  }

  #fillChild(at: number, start: number, end: number, depth: number): void {
    const box = this.#swept;
    empty(box, 0);
    for (let item = start; item < end; item++) grow(box, 0, this.boxes, 6 * item);
    for (let axis = 0; axis < 3; axis++) {
      this.#nodes[at + axis] = box[axis];
      this.#nodes[at + 4 + axis] = box[3 + axis];
    }
    const count = end - start;
    const worthwhile = count <= this.largestLeaf ? (count - NODE_COST) * area(box, 0) : Infinity;
    const middle = count === 1 ? start : this.#partition(start, end, depth, worthwhile);
    if (middle === start) return void (this.#nodes[at + 3] = leafLink(start, count));
    const node = this.#nodes[at + 3] = this.#nodeCount++;
    this.#fillChild(node * RECORD_FLOATS, start, middle, depth + 1);
    this.#fillChild((node + 0.5) * RECORD_FLOATS, middle, end, depth + 1);
  }

  /** Returns where the second part begins, or `start` if no split costs less than `worthwhile`. */
  #partition(start: number, end: number, depth: number, worthwhile: number): number {
    const centres = this.#centres;
    for (let axis = 0; axis < 3; axis++) {
      let [min, max] = [Infinity, -Infinity];
      for (let item = start; item < end; item++) {
        const centre = this.#centre(item, axis);
        if (centre < min) min = centre;
        if (centre > max) max = centre;
      }
      centres[axis] = min;
      centres[3 + axis] = max - min;
    }
    // Halving is the only way to be sure of fitting the stack.
    const mustHalve = depth + Math.log2(end - start) >= DEEPEST - 2;
    const middle = this.split === "sah" && !mustHalve ? this.#bySurfaceArea(start, end, worthwhile) : start;
    if (middle > start || worthwhile < Infinity) return middle;
    const longest = centres.indexOf(Math.max(centres[3], centres[4], centres[5]), 3) - 3;
    return this.#byMedian(start, end, longest);
  }

  /** Wald 2007: a ray meets a box with a chance that goes with its area, so make area times count least. */
  #bySurfaceArea(start: number, end: number, worthwhile: number): number {
    const [bins, counts, swept] = [this.#bins, this.#counts, this.#swept];
    const binCount = Math.min(BINS, end - start + 2);
    let [leastCost, bestAxis, bestBin] = [worthwhile, -1, 0];
    for (let axis = 0; axis < 3; axis++) {
      if (!(this.#centres[3 + axis] > 0)) continue;
      counts.fill(0);
      for (let bin = 0; bin < binCount; bin++) empty(bins, 6 * bin);
      for (let item = start; item < end; item++) {
        const bin = this.#binOf(item, axis, binCount);
        counts[bin]++;
        grow(bins, 6 * bin, this.boxes, 6 * item);
      }
      empty(swept, 0);
      for (let bin = binCount - 1, above = 0; bin > 0; bin--) {
        grow(swept, 0, bins, 6 * bin);
        this.#costAbove[bin] = (above += counts[bin]) * area(swept, 0);
      }
      empty(swept, 0);
      for (let bin = 1, below = 0; bin < binCount; bin++) {
        grow(swept, 0, bins, 6 * (bin - 1));
        const cost = (below += counts[bin - 1]) * area(swept, 0) + this.#costAbove[bin];
        if (cost < leastCost) [leastCost, bestAxis, bestBin] = [cost, axis, bin];
      }
    }
    let middle = start;
    for (let item = start; item < end && bestAxis >= 0; item++) {
      if (this.#binOf(item, bestAxis, binCount) < bestBin) this.#swap(item, middle++);
    }
    return middle;
  }

  /** Hoare's selection. */
  #byMedian(start: number, end: number, axis: number): number {
    const middle = (start + end) >> 1;
    for (let low = start, high = end - 1; low < high;) {
      const pivot = this.#centre(middle, axis);
      let [left, right] = [low, high];
      while (left <= right) {
        while (this.#centre(left, axis) < pivot) left++;
        while (this.#centre(right, axis) > pivot) right--;
        if (left <= right) this.#swap(left++, right--);
      }
      if (right < middle) low = left;
      if (middle < left) high = right;
    }
    return middle;
  }

  #centre(item: number, axis: number): number {
    return this.boxes[6 * item + axis] + this.boxes[6 * item + 3 + axis];
  }

  #binOf(item: number, axis: number, binCount: number): number {
    const fraction = (this.#centre(item, axis) - this.#centres[axis]) / this.#centres[3 + axis];
    return Math.min(binCount - 1, fraction * binCount | 0);
  }

  #swap(a: number, b: number): void {
    const { boxes } = this;
    for (let offset = 0; offset < 6; offset++) {
      const kept = boxes[6 * a + offset];
      boxes[6 * a + offset] = boxes[6 * b + offset];
      boxes[6 * b + offset] = kept;
    }
    const kept = this.#order[a];
    this.#order[a] = this.#order[b];
    this.#order[b] = kept;
  }
}

function empty(box: Float32Array, at: number): void {
  box[at] = box[at + 1] = box[at + 2] = Infinity;
  box[at + 3] = box[at + 4] = box[at + 5] = -Infinity;
}

function grow(box: Float32Array, at: number, other: Float32Array, from: number): void {
  for (let axis = 0; axis < 3; axis++) {
    if (other[from + axis] < box[at + axis]) box[at + axis] = other[from + axis];
    if (other[from + 3 + axis] > box[at + 3 + axis]) box[at + 3 + axis] = other[from + 3 + axis];
  }
}

function area(box: Float32Array, at: number): number {
  const x = box[at + 3] - box[at], y = box[at + 4] - box[at + 1], z = box[at + 5] - box[at + 2];
  return x * y + y * z + z * x;
}
