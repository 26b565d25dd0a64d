import earcut from "earcut";
import { LIMITS } from "../../../common/limits.ts";
import { msg } from "../../../common/message.ts";
import { faceNormal, type Faces } from "./faces.ts";
import { malformed } from "./malformed.ts";

/** Cuts faces into triangles that wind as they do, and leaves out those with no area. */
export class Triangulator {
  readonly #normal = new Float64Array(3);
  /** The face's corners in its own plane, counter-clockwise. */
  readonly #outline: number[] = [];

  /** `emit` is given three corners at a time. */
  constructor(
    readonly file: string,
    readonly faces: Faces,
    readonly emit: (a: number, b: number, c: number) => void,
  ) {}

  cut(face: number): void {
    const first = this.faces.starts[face];
    const count = this.faces.starts[face + 1] - first;
    if (count === 3 || this.#flatten(face) && canBeFanned(this.#outline, count)) {
      for (let corner = first + 2; corner < first + count; corner++) this.#offer(first, corner - 1, corner);
      return;
    }
    if (count > LIMITS.faceCorners) {
      const place = { file: this.file, line: this.faces.lines[face] };
      throw malformed(
        place,
        msg("found.concaveFace", { count }),
        msg("wanted.atMost", { limit: LIMITS.faceCorners }),
      );
    }
    const corners = earcut(this.#outline.slice(0, 2 * count));
    for (let at = 0; at < corners.length; at += 3) {
      this.#offer(first + corners[at], first + corners[at + 1], first + corners[at + 2]);
    }
  }

  /** Drops the axis that the face looks along most. Returns whether it has any area. */
  #flatten(face: number): boolean {
    const { positions, corners, starts } = this.faces;
    const normal = this.#normal;
    faceNormal(this.faces, face, normal);
    let axis = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
    if (Math.abs(normal[2]) > Math.abs(normal[axis])) axis = 2;
    for (let corner = starts[face], at = 0; corner < starts[face + 1]; corner++) {
      const position = 3 * corners[3 * corner];
      this.#outline[at++] = positions[position + (axis + 1) % 3] * Math.sign(normal[axis]);
      this.#outline[at++] = positions[position + (axis + 2) % 3];
    }
    return normal[axis] !== 0;
  }

  #offer(a: number, b: number, c: number): void {
    const { positions, corners } = this.faces;
    const p = 3 * corners[3 * a], q = 3 * corners[3 * b], r = 3 * corners[3 * c];
    for (let x = 0, y = 2; x < 3; y = x++) {
      const across = (positions[q + x] - positions[p + x]) * (positions[r + y] - positions[p + y]);
      const back = (positions[q + y] - positions[p + y]) * (positions[r + x] - positions[p + x]);
      if (across !== back) return this.emit(a, b, c);
    }
  }
}

/** Whether the first corner sees all the others in turn, as it does in any convex face. */
function canBeFanned(outline: number[], count: number): boolean {
  const x = outline[0], y = outline[1];
  for (let at = 4; at < 2 * count; at += 2) {
    const turn = (outline[at - 2] - x) * (outline[at + 1] - y) - (outline[at - 1] - y) * (outline[at] - x);
    if (turn < 0) return false;
  }
  return true;
}
