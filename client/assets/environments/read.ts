import type { Pixels } from "../../../common/pixels.ts";
import { formatProblem, InputError, messageOf } from "../../../common/problem.ts";
import { readExr } from "./exr.ts";
import { readRadiance } from "./radiance.ts";

/** The contents decide the format, whatever the name says. */
export function readPanorama(file: string, bytes: Uint8Array<ArrayBuffer>): Pixels {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  try {
    if (start === "v/1\x01") return readExr(bytes);
    if (start.startsWith("#?")) return readRadiance(bytes);
    throw new InputError(start ? "It is neither a Radiance picture nor OpenEXR." : "It is empty.");
  } catch (error) {
    throw new InputError(
      formatProblem({ file, line: 1, message: `This map was not loaded. ${messageOf(error)}` }),
    );
  }
}
