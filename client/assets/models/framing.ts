/** Where the camera starts, for a model whose document gives none. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Camera } from "../../../common/document.ts";
import { type Bounds, cameraMatrices, rayThrough } from "../../geometry/camera.ts";
import { along, difference, mixed, radians, scaled, unit } from "../../geometry/vectors.ts";
import type { Seeker } from "./seeker.ts";

const FOV = { outside: 40, inside: 70 };
const SIDES: ReadonlyVec3[] = [[0, 0, 1], [1, 0, 0], [0, 0, -1], [-1, 0, 0]];
const RAYS_ACROSS = 16;
/** A view from outside must show light in this share of the picture. */
const ENOUGH_LIGHT = 0.1;

/** All of it, from the front, a little to the right and above. */
export function framed(bounds: Bounds): Camera {
  const distance = vec3.distance(bounds.min, bounds.max) / 2 / Math.sin(radians(FOV.outside / 2));
  return lookingAtMiddle(bounds, scaled(unit([0.4, 0.35, 1]), distance), FOV.outside);
}

/** A model that lights itself may be black from most sides. Look in where it is open, or else from within. */
export function framedByLight(bounds: Bounds, seeker: Seeker): Camera {
  const reach = scaled(difference(bounds.max, bounds.min), 0.5);
  const fromSides = SIDES.map((side) => {
    const [depth, width] = side[0] === 0 ? [reach[2], reach[0]] : [reach[0], reach[2]];
    const distance = depth + 1.02 * Math.max(width, reach[1]) / Math.tan(radians(FOV.outside / 2));
    return lookingAtMiddle(bounds, scaled(side, distance), FOV.outside);
  });
  const fromWithin = SIDES.map((side) => vec3.multiply([0, 0, 0], side, scaled(reach, 0.85)))
    .filter((offset) => vec3.length(offset) > 0).map((offset) => lookingAtMiddle(bounds, offset, FOV.inside));

  const seenFrom = (camera: Camera): number[] => {
    const { inverseViewProjection } = cameraMatrices(camera, 1, bounds);
    const place = (step: number): number => (2 * step + 1) / RAYS_ACROSS - 1;
    return Array.from({ length: RAYS_ACROSS ** 2 }, (_, ray) =>
      seeker.distanceToLit(
        rayThrough(place(ray % RAYS_ACROSS), place(Math.floor(ray / RAYS_ACROSS)), inverseViewProjection),
      )).filter((distance) => distance > 0);
  };
  const open = [...fromSides, framed(bounds)].find((camera) =>
    seenFrom(camera).length >= ENOUGH_LIGHT * RAYS_ACROSS ** 2
  );
  if (open) return open;
  // Within, the view that reaches furthest has the least in its way.
  const depths = fromWithin.map((camera) =>
    seenFrom(camera).reduce((total, distance) => total + distance, 0)
  );
  const best = Math.max(...depths);
  return best > 0 ? fromWithin[depths.findIndex((depth) => depth >= 0.8 * best)] : framed(bounds);
}

function lookingAtMiddle({ min, max }: Bounds, offset: ReadonlyVec3, fov: number): Camera {
  const [x, y, z] = mixed(min, max, 0.5);
  const [a, b, c] = along([x, y, z], offset, 1);
  return { position: [a, b, c], target: [x, y, z], fov };
}
