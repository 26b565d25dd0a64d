/** A typed array that doubles when it is full. */
export class GrowableArray<Values extends Float32Array | Int32Array | Uint32Array> {
  length = 0;
  /** Longer than `length`, and replaced as it grows. */
  values: Values;
  readonly #Kind: new (length: number) => Values;

  constructor(Kind: new (length: number) => Values) {
    this.#Kind = Kind;
    this.values = new Kind(64);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.#grow();
    this.values[this.length++] = value;
  }

  push3(a: number, b: number, c: number): void {
    if (this.length + 3 > this.values.length) this.#grow();
    const { values, length } = this;
    values[length] = a;
    values[length + 1] = b;
    values[length + 2] = c;
    this.length += 3;
  }

  /** The values so far, without a copy. */
  view(): Values {
    return this.values.subarray(0, this.length) as Values;
  }

  #grow(): void {
    const larger = new this.#Kind(2 * this.values.length);
    larger.set(this.values);
    this.values = larger;
  }
}
