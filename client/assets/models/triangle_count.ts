/** Counts an OBJ's triangles without reading a number, so that a refusal need not wait for the parser. */
import { CR, HASH, isDigit, LF, MINUS, SPACE } from "./characters.ts";

const SMALL_F = "f".charCodeAt(0);

/** Never more than the parser finds, and fewer only for unusual spacing or continued lines. */
export function leastTriangles(bytes: Uint8Array): number {
  let triangles = 0;
  for (let at = 0; (at = bytes.indexOf(SMALL_F, at)) >= 0; at++) {
    const before = at > 0 ? bytes[at - 1] : LF;
    if ((before !== LF && before !== CR) || bytes[at + 1] > SPACE) continue;
    let corners = 0;
    for (let previous = SMALL_F; ++at < bytes.length;) {
      const byte = bytes[at];
      if (byte === LF || byte === CR || byte === HASH) break;
      if (previous <= SPACE && (isDigit(byte) || byte === MINUS)) corners++;
      previous = byte;
    }
    triangles += Math.max(0, corners - 2);
  }
  return triangles;
}
