import type { ReadonlyVec3 } from "gl-matrix";
import type { Constants } from "./constants.ts";

/** What a marble can take its material from. */
export type Surface = "left" | "right" | "plaster" | "floor" | "lamp" | "tumbler";

export interface Side {
  /** Points into the room. */
  normal: ReadonlyVec3;
  /** The open side, toward the camera, has none, but things bounce off it all the same. */
  surface?: Surface;
}

export const WALLS: readonly Side[] = [
  { normal: [1, 0, 0], surface: "left" },
  { normal: [-1, 0, 0], surface: "right" },
  { normal: [0, 0, 1], surface: "plaster" },
  { normal: [0, 0, -1] },
];

export const SIDES: readonly Side[] = [
  ...WALLS,
  { normal: [0, 1, 0], surface: "floor" },
  { normal: [0, -1, 0], surface: "plaster" },
];

export function lampCentre(constants: Constants): ReadonlyVec3 {
  return [0, constants["room.halfWidth"] + constants["lamp.recess"], 0];
}
