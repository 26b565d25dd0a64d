/** The `v`, `vt` and `vn` statements of an OBJ. */
import { LIMITS } from "../../../common/limits.ts";
import { msg } from "../../../common/message.ts";
import { quote } from "../../../common/problem.ts";
import { type Faces, NONE } from "./faces.ts";
import { GrowableArray } from "./growable_array.ts";
import { malformed } from "./malformed.ts";
import type { Scanner } from "./scanner.ts";

export class VertexLists {
  /** Of positions, uvs and normals. */
  readonly counts: number[] = [0, 0, 0];
  readonly #positions = new GrowableArray(Float32Array);
  readonly #colors = new GrowableArray(Float32Array);
  readonly #uvs = new GrowableArray(Float32Array);
  readonly #normals = new GrowableArray(Float32Array);

  readPosition(scanner: Scanner): void {
    this.#count(0, scanner);
    this.#positions.push3(coordinate(scanner), coordinate(scanner), coordinate(scanner));
    if (!scanner.hasMore()) return;
    // One more number is a weight, which only curves use. Three more are a colour.
    const red = coordinateOrZero(scanner);
    if (!scanner.hasMore()) return;
    while (this.#colors.length < this.#positions.length - 3) this.#colors.push(NONE);
    this.#colors.push3(
      Math.max(red, 0),
      Math.max(coordinateOrZero(scanner), 0),
      Math.max(coordinateOrZero(scanner), 0),
    );
  }

  readUv(scanner: Scanner): void {
    this.#count(1, scanner);
    this.#uvs.push(coordinateOrZero(scanner));
    this.#uvs.push(scanner.hasMore() ? coordinateOrZero(scanner) : 0);
  }

  readNormal(scanner: Scanner): void {
    this.#count(2, scanner);
    const x = coordinateOrZero(scanner), y = coordinateOrZero(scanner), z = coordinateOrZero(scanner);
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    this.#normals.push3(x / length, y / length, z / length);
  }

  /** Normals have unit length, or are zero. */
  pbr(): Pick<Faces, "positions" | "colors" | "uvs" | "normals"> {
    const colors = this.#colors.view();
    // A scanner's colours may overshoot 1 a little without being bytes.
    const white = colors.some((value) => value >= 2) ? 255 : 1;
    for (let at = 0; at < colors.length; at++) {
      if (colors[at] !== NONE) colors[at] = linearFromSrgb(Math.min(colors[at] / white, 1));
    }
    return {
      positions: this.#positions.view(),
      colors,
      uvs: this.#uvs.view(),
      normals: this.#normals.view(),
    };
  }

  #count(list: number, scanner: Scanner): void {
    if (++this.counts[list] <= LIMITS.modelVertices) return;
    const most = LIMITS.modelVertices.toLocaleString("en");
    throw malformed(scanner.place, msg("found.tooManyVertices"), msg("wanted.decimated", { limit: most }));
  }
}

function coordinateOrZero(scanner: Scanner): number {
  const value = coordinate(scanner);
  return Number.isNaN(value) ? 0 : value;
}

/** Exporters print NaN or infinity for degenerate faces, and scanners for points that they missed. Both give NaN. */
function coordinate(scanner: Scanner): number {
  const value = scanner.number();
  if (!Number.isNaN(value)) return value;
  if (!scanner.hasMore()) throw scanner.unexpected(msg("wanted.number"));
  const word = scanner.word();
  if (/^[-+]?(nan|inf|1[.,]#)/i.test(word)) return NaN;
  throw malformed(scanner.place, quote(word), msg("wanted.number"));
}

function linearFromSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}
