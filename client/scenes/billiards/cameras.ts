/** The four ways to look at the room. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Camera } from "../../../common/document.ts";
import { menu, toggle } from "../../../common/parameters.ts";
import type { View } from "../../geometry/camera.ts";
import { along, clamp, difference, radians, sum, unit } from "../../geometry/vectors.ts";
import { headingOf, type Layout, RAIL_REACH, type Spot } from "../../simulation/billiards/layout.ts";
import { FOOTPRINTS } from "./furniture.ts";
import { FLOOR, ROOM } from "./walls.ts";

export const VIEWS = ["orbit", "cue", "overhead", "walk"] as const;

export const VIEW = {
  "billiards.view": menu("orbit", VIEWS, "Round the table, behind the cue, from above, or on foot. Key: V."),
  "billiards.guide": toggle(true, "Draws where a ball that went straight on would first touch."),
};

const EYE_LEVEL = FLOOR + 1.6;
/** How near a wall or a piece of furniture the eye can come. */
const ELBOW_ROOM = 0.2;

/** The camera comes nearer to its target, where it would have left the room. */
export function indoors(camera: Camera): View {
  const [target, position] = [camera.target, camera.position].map(within);
  const offset = difference(camera.position, target);
  const fraction = Math.min(
    ...[0, 1, 2].map((axis) => offset[axis] ? (position[axis] - target[axis]) / offset[axis] : 1),
  );
  return { ...camera, position: tuple(fraction > 0.05 ? along(target, offset, fraction) : position) };
}

export function behindCue([x, z]: Spot, aim: number): View {
  const [u, v] = headingOf(aim);
  return { position: [x - 0.62 * u, 0.27, z - 0.62 * v], target: [x + 0.42 * u, 0, z + 0.42 * v], fov: 42 };
}

/** From far above, so that balls stay round, with the ceiling and the lamps cut away. */
export function overhead({ reach: [length, width] }: Layout, aspect: number): View {
  const half = Math.max(width + RAIL_REACH + 0.1, (length + RAIL_REACH + 0.1) / aspect);
  return {
    position: [0, half / Math.tan(radians(12)), 0],
    target: [0, 0, 0],
    fov: 24,
    cutaway: half / Math.tan(radians(12)) - 0.9,
  };
}

export function onFoot(camera: Camera): Camera {
  const [x, , z] = indoors(camera).position;
  return lookingFrom([x, EYE_LEVEL, z], difference(camera.target, camera.position), camera);
}

/** Takes a step, in metres. The walker slides along what is in the way. */
export function walked(camera: Camera, forward: number, right: number, { reach }: Layout): Camera {
  const gaze = difference(camera.target, camera.position);
  const [u, , v] = unit([gaze[0], 0, gaze[2]], [0, 0, -1]);
  const [dx, dz] = [forward * u - right * v, forward * v + right * u];
  const obstacles = [...FOOTPRINTS, reach.flatMap((half) => [-half - RAIL_REACH, half + RAIL_REACH])];
  const isFree = ([x, , z]: ReadonlyVec3): boolean =>
    obstacles.every(([left, right, back, front]) =>
      Math.max(left - x, x - right, back - z, z - front) > ELBOW_ROOM / 2
    );
  const steps = [[dx, 0, dz], [dx, 0, 0], [0, 0, dz]].map((step) => within(sum(camera.position, step)));
  // One who starts inside something may leave it.
  const position = isFree(camera.position) ? steps.find(isFree) ?? camera.position : steps[0];
  return lookingFrom(position, gaze, camera);
}

/** Turns the head, by radians to the right and up. */
export function turnedHead(camera: Camera, right: number, up: number): Camera {
  const gaze = difference(camera.target, camera.position);
  const [yaw, pitch] = [
    Math.atan2(gaze[2], gaze[0]) + right,
    clamp(Math.asin(unit(gaze)[1]) + up, -1.4, 1.4),
  ];
  const direction = [Math.cos(pitch) * Math.cos(yaw), Math.sin(pitch), Math.cos(pitch) * Math.sin(yaw)];
  return lookingFrom(camera.position, vec3.scale([0, 0, 0], direction, vec3.length(gaze)), camera);
}

function lookingFrom(position: ReadonlyVec3, gaze: ReadonlyVec3, { fov }: Camera): Camera {
  return { position: tuple(position), target: tuple(sum(position, gaze)), fov };
}

function within(point: ReadonlyVec3): vec3 {
  return [...point].map((c, axis) => clamp(c, ROOM.min[axis] + ELBOW_ROOM, ROOM.max[axis] - ELBOW_ROOM));
}

/** A tenth of a millimetre is fine enough, and keeps links short. */
function tuple(point: ReadonlyVec3): [number, number, number] {
  const [x, y, z] = [...point].map((c) => Number(c.toFixed(4)) + 0);
  return [x, y, z];
}
