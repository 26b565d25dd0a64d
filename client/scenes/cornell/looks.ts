/** The colours of the Cornell box, and the materials made of them. */
import { color, needing, quantity, type ValuesOf } from "../../../common/parameters.ts";
import { scaled } from "../../geometry/vectors.ts";
import { type Material, type PbrParams, singleSided } from "../../scene/material.ts";
import type { Particle } from "../../simulation/cornell/particles.ts";
import type { Surface } from "../../simulation/cornell/room.ts";

const RADIANCE = "W/sr/m²";

export const ROOM_LOOKS = {
  "room.leftColor": color(
    [0.953, 0.357, 0.212],
    "The share of red, green and blue that the left wall reflects.",
  ),
  "room.rightColor": color([0.486, 0.631, 0.663], "The same for the right wall."),
  "room.color": color([0.725, 0.71, 0.68], "The same for the back wall and the ceiling."),
  "lamp.color": color([1, 0.95, 0.87], "The colour of the lamp's light."),
  "lamp.radiance": quantity(
    20,
    [0, 100, RADIANCE],
    "How bright the lamp is. At 0 only the fireball lights the room.",
  ),
};

export const MARBLE_LOOKS = needing("cornell.marbles", {
  "marble.color": color([0.85, 0.85, 0.85], "A marble's colour until it takes on that of what it hits."),
});

export const FIREBALL_LOOKS = needing("cornell.fireball", {
  "fireball.color": color([1, 0.459, 0.01], "The colour of its core. Flames redden as they cool."),
  "fireball.radiance": quantity(
    6,
    [0, 100, RADIANCE],
    "How bright its core is. White paper under the lamp is about 0.5.",
  ),
});

export const LOOKS = { ...ROOM_LOOKS, ...MARBLE_LOOKS, ...FIREBALL_LOOKS };
export type Looks = ValuesOf<typeof LOOKS>;

export const MAPS = { woodMap: "cornell/wood.frag", paintMap: "cornell/paint.frag" };

export type Materials = Record<Surface | "marble" | "fireball", Material>;

export function materialsOf(looks: Looks, polish?: PbrParams): Materials {
  return singleSided({
    left: { albedo: looks["room.leftColor"] },
    right: { albedo: looks["room.rightColor"] },
    plaster: { albedo: looks["room.color"] },
    floor: { albedo: [1, 1, 1], maps: { albedo: "woodMap" }, pbr: polish, isVarnish: true },
    tumbler: { albedo: [1, 1, 1], maps: { albedo: "paintMap" } },
    marble: { albedo: looks["marble.color"] },
    lamp: { albedo: [0, 0, 0], emission: scaled(looks["lamp.color"], looks["lamp.radiance"]) },
    fireball: { albedo: [0, 0, 0], emission: scaled(looks["fireball.color"], looks["fireball.radiance"]) },
  });
}

/** Below this share of its life, a flake of ash has gone out. */
const ASH_GOES_OUT = 0.55;

export function particleMaterial({ kind, remaining }: Particle, looks: Looks): Material {
  const heat = kind === "ash" ? Math.max(0, remaining - ASH_GOES_OUT) / (1 - ASH_GOES_OUT) : remaining;
  const brightness = looks["fireball.radiance"] *
    (kind === "spark" ? 2 * heat : kind === "flame" ? 0.04 + 0.96 * heat ** 3 : heat ** 3);
  // A cooling body loses its blue first, then its green.
  const [red, green, blue] = looks["fireball.color"];
  const tint = [red, green * (0.08 + 0.92 * heat ** 1.5), blue * heat ** 2];
  return {
    albedo: kind === "ash" ? [0.02, 0.02, 0.02] : [0, 0, 0],
    emission: scaled(tint, brightness),
    cullBackFaces: true,
  };
}
