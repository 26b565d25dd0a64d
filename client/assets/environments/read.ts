import { msg } from "../../../common/message.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { InputError, messageOf } from "../../../common/problem.ts";
import { readExr } from "./exr.ts";
import { readRadiance } from "./radiance.ts";

/** The contents decide the format, whatever the name says. */
export function readPanorama(file: string, bytes: Uint8Array<ArrayBuffer>): Pixels {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  try {
    if (start === "v/1\x01") return readExr(bytes);
    if (start.startsWith("#?")) return readRadiance(bytes);
    throw new InputError(start ? msg("environment.unknownFormat") : msg("environment.empty"));
  } catch (error) {
    throw new InputError(
      msg("environment.notLoaded", { cause: messageOf(error) }),
      { file, line: 1 },
    );
  }
}
