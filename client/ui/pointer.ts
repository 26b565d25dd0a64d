import { vec3 } from "gl-matrix";
import type { App } from "../app/app.ts";
import { cameraMatrices, orbit, type Ray, rayThrough } from "../geometry/camera.ts";
import { clamp } from "../geometry/vectors.ts";
import type { Drag } from "../scenes/scene.ts";

const CURSORS = { move: "move", tilt: "ew-resize" };
/** A drag across the picture's height swings the camera by this many radians. */
const SWING = 2.5;
/** The camera's distance from its target, in sizes of the scene. */
const DISTANCES = [0.05, 6];

interface Point {
  clientX: number;
  clientY: number;
}

/** Mouse, pen and touch on the picture: take hold of a body, or else orbit and zoom. */
export function listenToPointer({ canvas, player, store }: App): void {
  const pressed = new Map<number, Point>();
  let drag: { pointer: number; of: Drag } | undefined;

  function rayAt({ clientX, clientY }: Point): Ray {
    const box = canvas.getBoundingClientRect();
    const { bounds } = player.timeline.simulation.scenery();
    const { inverseViewProjection } = cameraMatrices(store.camera.value, box.width / box.height, bounds);
    return rayThrough(
      2 * (clientX - box.left) / box.width - 1,
      1 - 2 * (clientY - box.top) / box.height,
      inverseViewProjection,
    );
  }

  function moveCamera(yaw: number, pitch: number, zoom: number): void {
    const camera = store.camera.value;
    const { min, max } = player.timeline.simulation.scenery().bounds;
    const distance = vec3.distance(camera.position, camera.target) / vec3.distance(min, max);
    const allowed = clamp(zoom, Math.min(1, DISTANCES[0] / distance), Math.max(1, DISTANCES[1] / distance));
    store.setCamera(orbit(camera, yaw, pitch, allowed));
  }

  function showWhatIsUnder(point: Point): void {
    const handle = player.timeline.simulation.handleAt(rayAt(point));
    canvas.style.cursor = handle ? CURSORS[handle.action] : "grab";
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || drag) return;
    canvas.setPointerCapture(event.pointerId);
    const handle = pressed.size === 0 ? player.timeline.simulation.handleAt(rayAt(event)) : undefined;
    if (handle) {
      player.timeline.touch();
      drag = { pointer: event.pointerId, of: handle.grab() };
    } else {
      pressed.set(event.pointerId, event);
      canvas.style.cursor = "grabbing";
    }
  });

  canvas.addEventListener("pointermove", (event) => {
    const before = pressed.get(event.pointerId);
    if (drag?.pointer === event.pointerId) {
      drag.of.aim(rayAt(event), !player.isPlaying.value);
      player.invalidate();
    } else if (before) {
      const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
      const swing = SWING / canvas.clientHeight;
      if (other) moveCamera(0, 0, gap(before, other) / gap(event, other));
      else moveCamera(swing * (before.clientX - event.clientX), swing * (event.clientY - before.clientY), 1);
      pressed.set(event.pointerId, event);
    } else if (!drag) {
      showWhatIsUnder(event);
    }
  });

  canvas.addEventListener("lostpointercapture", (event) => {
    pressed.delete(event.pointerId);
    if (drag?.pointer === event.pointerId) {
      drag.of.release();
      drag = undefined;
    }
    showWhatIsUnder(event);
  });

  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    moveCamera(0, 0, Math.exp(pixels / 1000));
  }, { passive: false });

  canvas.addEventListener("dblclick", (event) => {
    if (!player.timeline.simulation.handleAt(rayAt(event))) store.setCamera();
  });
}

function gap(a: Point, b: Point): number {
  return Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
}
