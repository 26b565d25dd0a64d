/** What bakes the buffer `environment`, in both renderers. */
import { menu, quantity, type Values, valuesOf } from "../../../../common/parameters.ts";
import { radians } from "../../../geometry/vectors.ts";
import type { Upload } from "../../../gl/texture.ts";
import type { Pass } from "../../../graph/pass.ts";

export const PHOTOGRAPHS = ["apartment", "dawn", "forest", "lobby", "sunset", "warehouse"] as const;
const SHADERS: Readonly<Record<string, string>> = {
  backdrop: "sky",
  daylight: "daylight",
  furnace: "furnace",
};

export const ENVIRONMENT = {
  "environment.map": menu<string>(
    "auto",
    ["auto", ...Object.keys(SHADERS), ...PHOTOGRAPHS],
    "auto is the document's own .hdr or .exr, or else the backdrop. Drop one on the page.",
  ),
  "environment.turn": quantity(0, [-180, 180, "°"], "Turns all of it round the scene."),
  "environment.spin": quantity(0, [-90, 90, "°/s"], "Keeps it turning while time plays."),
};

export function skyPass(params: Values, photograph?: Upload): Pass {
  const shader = SHADERS[valuesOf(ENVIRONMENT, params)["environment.map"]];
  if (shader || !photograph) return { name: "sky", fragment: `environment/${shader ?? "sky"}.frag` };
  const bindings = { photograph: { buffer: "photograph", previous: false, upload: photograph } };
  return { name: "sky", fragment: "environment/photo.frag", bindings };
}

export function skyTurnAt(time: number, params: Values): number {
  const { "environment.turn": turn, "environment.spin": spin } = valuesOf(ENVIRONMENT, params);
  return radians((turn + spin * time) % 360);
}
