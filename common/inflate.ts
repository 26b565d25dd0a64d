import { Inflate } from "fflate";

/** Deflate packs at most about a thousand to one. */
const STEP_BYTES = 4096;

/** Unpacks a little at a time, so that `take` can throw before a small input has swollen to gigabytes. */
export function inflateInSteps(
  deflated: Uint8Array,
  take: (chunk: Uint8Array, isLast: boolean) => void,
): void {
  const inflate = new Inflate(take);
  for (let start = 0; start < deflated.length; start += STEP_BYTES) {
    inflate.push(deflated.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= deflated.length);
  }
}
