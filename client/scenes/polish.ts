/** A varnish for a floor, so that there is something to reflect in. */
import { menu, quantity, type Values, valuesOf } from "../../common/parameters.ts";
import { DEFAULT_PBR, type PbrParams } from "../scene/material.ts";

export const POLISH = {
  "floor.polish": menu(
    "auto",
    ["auto", "on", "off"],
    "auto varnishes the floor while a reflection technique is on.",
  ),
  "floor.roughness": quantity(0.12, [0, 1], "Of that varnish. 0 is a mirror."),
  "floor.metallic": quantity(
    0.35,
    [0, 1],
    "Silvers the varnish. A real one, at 0, shows little on a projector.",
  ),
};

export function polishOf(params: Values): PbrParams | undefined {
  const { "floor.polish": polish, "floor.roughness": roughness, "floor.metallic": metallic } = valuesOf(
    POLISH,
    params,
  );
  const isOn = polish === "auto" ? (params["reflection.technique"] ?? "none") !== "none" : polish === "on";
  return isOn ? { ...DEFAULT_PBR, specular: 1, roughness, metallic } : undefined;
}
