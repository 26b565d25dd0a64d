import { mat4, type ReadonlyMat4, type ReadonlyVec3, vec3 } from "gl-matrix";
import type { Camera } from "../../common/document.ts";
import { along, clamp, difference, radians, unit, UP } from "./vectors.ts";

export interface Ray {
  origin: ReadonlyVec3;
  direction: ReadonlyVec3;
}

export interface Bounds {
  min: ReadonlyVec3;
  max: ReadonlyVec3;
}

export function cornersOfBox({ min, max }: Bounds): vec3[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [
    (bits & 1 ? max : min)[0],
    (bits & 2 ? max : min)[1],
    (bits & 4 ? max : min)[2],
  ]);
}

export function boundsRound(points: readonly ReadonlyVec3[]): Bounds {
  return {
    min: points.reduce((least: vec3, point) => vec3.min(least, least, point), [Infinity, Infinity, Infinity]),
    max: points.reduce((most: vec3, point) => vec3.max(most, most, point), [-Infinity, -Infinity, -Infinity]),
  };
}

export interface View extends Camera {
  /** Nothing nearer than this, along the camera's axis, is seen. It still casts shadows. */
  cutaway?: number;
}

export interface CameraMatrices {
  view: mat4;
  projection: mat4;
  viewProjection: mat4;
  inverseViewProjection: mat4;
  near: number;
  far: number;
}

/** The clip planes follow the scene's `bounds`, so depth is as precise at any scale. */
export function cameraMatrices(
  { position, target, fov, cutaway }: View,
  aspect: number,
  bounds: Bounds,
): CameraMatrices {
  const size = vec3.distance(bounds.min, bounds.max);
  const far = vec3.distance(position, bounds.min) + size;
  const near = cutaway ?? far / 200;
  const view = lookAt(position, target);
  const projection = mat4.perspective(doubles(), radians(fov), aspect, near, far);
  const viewProjection = mat4.multiply(doubles(), projection, view);
  const inverseViewProjection = mat4.invert(doubles(), viewProjection) ?? mat4.create();
  return { view, projection, viewProjection, inverseViewProjection, near, far };
}

/** A view matrix that also works when looking straight up or down. */
export function lookAt(position: ReadonlyVec3, target: ReadonlyVec3): mat4 {
  const isVertical = Math.abs(unit(difference(target, position))[1]) > 0.99999;
  return mat4.lookAt(doubles(), position, target, isVertical ? [0, 0, -1] : UP);
}

/** The ray through a point of the picture, whose corners are at ±1. */
export function rayThrough(x: number, y: number, inverseViewProjection: ReadonlyMat4): Ray {
  const [origin, end] = [-1, 1].map((z) => vec3.transformMat4([0, 0, 0], [x, y, z], inverseViewProjection));
  return { origin, direction: unit(difference(end, origin)) };
}

/** Swings the camera round its target, by angles in radians, and multiplies its distance by `zoom`. */
export function orbit(camera: Camera, yaw: number, pitch: number, zoom: number): Camera {
  const offset = difference(camera.position, camera.target);
  const longitude = Math.atan2(offset[0], offset[2]) + yaw;
  const latitude = clamp(Math.asin(unit(offset)[1]) + pitch, -1.55, 1.55);
  const direction: vec3 = [
    Math.cos(latitude) * Math.sin(longitude),
    Math.sin(latitude),
    Math.cos(latitude) * Math.cos(longitude),
  ];
  const distance = vec3.length(offset) * zoom;
  // Five digits of the distance are finer than a pixel, and keep links short.
  const decimals = clamp(4 - Math.floor(Math.log10(distance)), 0, 20);
  const [x, y, z] = [...along(camera.target, direction, distance)].map((c) =>
    Number(c.toFixed(decimals)) + 0
  );
  return { ...camera, position: [x, y, z] };
}

function doubles(): mat4 {
  return Array<number>(16).fill(0);
}
