import { join } from "node:path";
import { REFERENCES } from "./references.ts";

export const FLOOR = { shape: "plane", scale: 8, material: { baseColor: 0.5 } };
export const GLASS = { baseColor: 1, transmission: 1, ior: 1.5, roughness: 0 };
export const FROM_ABOVE = { position: [0, 4, 0], target: [0, 0, 0], fov: 2 * Math.atan(0.5) * 180 / Math.PI };
/** Nothing but the lights' own light, sampled at the middle of each pixel. */
export const DIRECT = { "gi.technique": "none", "taa.enabled": false, "bloom.technique": "none" };

export const custom = (objects, lights = [], params = {}, camera = FROM_ABOVE) => ({
  scene: "custom",
  objects,
  lights,
  params,
  camera,
});

/** The point of the floor that a pixel shows from above. The picture covers 4 m by 4 m. */
export const floorAt = (x, y, side) => [4 * (x + 0.5) / side - 2, 0, 2 - 4 * (y + 0.5) / side];

export const referenceScene = (name) =>
  JSON.parse(Deno.readTextFileSync(join(REFERENCES, "scenes", `${name}.json`)));
