/** FNV-1a, 32 bits: catches accidents, and works where `crypto.subtle` is missing. */
export function checksum(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

/** 64 bits, in two lanes that each multiply and rotate. It tells files apart, but is no defence against a forger. */
export class ContentHash {
  #lanes = [0x811c9dc5 | 0, 0x27d4eb2f];

  add(buffer: ArrayBuffer): void {
    const words = new Int32Array(buffer, 0, buffer.byteLength >> 2);
    for (const values of [words, new Uint8Array(buffer, words.byteLength)]) {
      let [a, b] = this.#lanes;
      for (let at = 0; at < values.length; at++) {
        a = Math.imul(a ^ values[at], 0x9e3779b1);
        b = Math.imul(b + values[at], 0x85ebca77);
        a = a << 13 | a >>> 19;
        b = b << 17 | b >>> 15;
      }
      this.#lanes = [a, b];
    }
  }

  hex(): string {
    return this.#lanes.map((lane) => (lane >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
