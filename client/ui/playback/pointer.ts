import type { SceneEditor } from "../../app/document/scene_editor.ts";
import type { Store } from "../../app/document/store.ts";
import type { Viewer } from "../../app/inspect/viewer.ts";
import type { WatchController } from "../../app/inspect/watch_controller.ts";
import type { DragController } from "../../app/playback/drag_controller.ts";
import type { Player } from "../../app/playback/player.ts";
import { rayThrough } from "../../geometry/camera.ts";
import { clamp } from "../../geometry/vectors.ts";
import type { Pair } from "../../graph/view_settings.ts";
import type { Aim, Handle } from "../../scenes/scene.ts";
import { probePlace } from "../inspect/inspecting.ts";
import { objectAlong } from "../scene/gizmo.tsx";
import { matricesOnShow } from "./camera_matrices.ts";
import { moveCamera } from "./camera_moves.ts";
import { sceneControls } from "./controls_by_scene.ts";

export interface PointerDeps {
  canvas: HTMLCanvasElement;
  dragging: DragController;
  player: Player;
  sceneEditor: SceneEditor;
  store: Store;
  viewer: Viewer;
  watcher: WatchController;
}

const CURSORS = { move: "move", tilt: "ew-resize", point: "default", aim: "crosshair", pull: "pointer" };
/** A press that moves less than this share of the picture is a click. */
const CLICK_SLACK = 0.005;

/** Mouse, pen and touch on the picture: take hold of a body, or else orbit and zoom. While inspecting, probe and pan. */
export function listenToPointer(app: PointerDeps): void {
  const { canvas, dragging, store, viewer } = app;
  const pressed = new Map<number, Pair>();
  /** The pointer that has hold of something. */
  let holder: number | undefined;
  let travelled = 0;

  function placeOf({ clientX, clientY }: MouseEvent): Pair {
    const box = canvas.getBoundingClientRect();
    return [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
  }

  function aimOf(event: MouseEvent): Aim {
    const [u, v] = placeOf(event);
    // The pointer's own pixel is the one below its tip.
    return {
      ...rayThrough(2 * u - 1, 2 * v - 1, matricesOnShow(app).inverseViewProjection),
      place: [u, v],
      uv: [clamp(u, 0, 0.999999), clamp(v - 1e-6, 0, 0.999999)],
    };
  }

  function handlesAt(event: MouseEvent): Handle[] {
    const [aim, controls] = [aimOf(event), sceneControls(app)];
    if (!controls) return dragging.handlesAt(aim);
    return [!event.shiftKey && controls.handleAt(aim) || []].flat();
  }

  function showWhatIsUnder(event: MouseEvent): void {
    const [handle] = handlesAt(event);
    canvas.style.cursor = viewer.isInspecting.value ? "crosshair" : handle ? CURSORS[handle.action] : "grab";
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || holder !== undefined) return;
    canvas.setPointerCapture(event.pointerId);
    const canHold = pressed.size === 0 && !viewer.isInspecting.value;
    if (canHold && dragging.grab(aimOf(event), handlesAt(event))) {
      holder = event.pointerId;
    } else {
      travelled = pressed.size;
      pressed.set(event.pointerId, placeOf(event));
      if (!viewer.isInspecting.value) canvas.style.cursor = "grabbing";
    }
  });

  canvas.addEventListener("pointermove", (event) => {
    const [before, now] = [pressed.get(event.pointerId), placeOf(event)];
    if (holder === event.pointerId) {
      dragging.move(aimOf(event));
    } else if (before) {
      const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
      travelled += gap(before, now);
      if (other) moveCamera(app, other, gap(now, other) / gap(before, other), [0, 0]);
      else if (viewer.isInspecting.value && !viewer.look.value.zoom) probePlace(app, now);
      else moveCamera(app, now, 1, [now[0] - before[0], now[1] - before[1]]);
      pressed.set(event.pointerId, now);
    } else if (holder === undefined) {
      showWhatIsUnder(event);
    }
  });

  canvas.addEventListener("lostpointercapture", (event) => {
    const place = pressed.get(event.pointerId);
    if (place && travelled < CLICK_SLACK) {
      if (viewer.isInspecting.value) probePlace(app, place);
      else {
        const ray = rayThrough(2 * place[0] - 1, 2 * place[1] - 1, matricesOnShow(app).inverseViewProjection);
        app.sceneEditor.select(objectAlong(ray, app));
      }
    }
    pressed.delete(event.pointerId);
    if (holder === event.pointerId) {
      dragging.release();
      holder = undefined;
    }
    showWhatIsUnder(event);
  });

  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    moveCamera(app, placeOf(event), Math.exp(-pixels / (viewer.isInspecting.value ? 250 : 1000)), [0, 0]);
  }, { passive: false });

  canvas.addEventListener("dblclick", (event) => {
    if (!viewer.isInspecting.value && handlesAt(event).length === 0) store.setCamera();
  });
}

function gap(a: Pair, b: Pair): number {
  return Math.max(1e-4, Math.hypot(a[0] - b[0], a[1] - b[1]));
}
