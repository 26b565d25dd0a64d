import type { vec3 } from "gl-matrix";

/** Seeded random numbers: a Weyl sequence through a 32-bit mixer. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** As a seed, it carries on from here. */
  get state(): number {
    return this.#state;
  }

  /** From 0 up to, but never, 1. */
  next(): number {
    let x = this.#state = (this.#state + 0x9e3779b9) | 0;
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return ((x ^ (x >>> 16)) >>> 0) / 2 ** 32;
  }

  between(min: number, max: number): number {
    return min + (max - min) * this.next();
  }

  /** Uniform over the unit sphere. */
  direction(): vec3 {
    const y = this.between(-1, 1);
    const angle = this.between(0, 2 * Math.PI);
    const radius = Math.sqrt(1 - y * y);
    return [radius * Math.cos(angle), y, radius * Math.sin(angle)];
  }
}
