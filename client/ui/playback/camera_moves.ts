/** Orbiting and zooming, by pointer or by key. */
import { vec3 } from "gl-matrix";
import type { Store } from "../../app/document/store.ts";
import type { Viewer } from "../../app/inspect/viewer.ts";
import type { WatchController } from "../../app/inspect/watch_controller.ts";
import type { Player } from "../../app/playback/player.ts";
import { orbit } from "../../geometry/camera.ts";
import { clamp } from "../../geometry/vectors.ts";
import type { Pair } from "../../graph/view_settings.ts";
import { moveView } from "../inspect/inspecting.ts";
import { ARROWS } from "../widgets/arrows.ts";
import { sceneControls } from "./controls_by_scene.ts";
import type { KeyAction } from "./scene_controls.ts";

export interface CameraMovesDeps {
  player: Player;
  store: Store;
  viewer: Viewer;
  watcher: WatchController;
}

/** A drag across the picture swings the camera by this many radians. */
const SWING = 2.5;
/** The camera's distance from its target, in sizes of the scene. */
const DISTANCES = [0.05, 6];
/** An arrow key is worth a drag over this share of the picture. */
const ARROW_DRAG = 0.03;
const ZOOMS = new Map(Object.entries({ "+": 1.1, "=": 1.1, "-": 1 / 1.1 }));

/** `closer` is above 1 to zoom in. While inspecting, it is the view of the buffer that moves, about `place`. */
export function moveCamera(app: CameraMovesDeps, place: Pair, closer: number, moved: Pair): void {
  const { player, store, viewer } = app;
  if (viewer.isInspecting.value) return moveView(app, place, closer, moved);
  if (store.features.value.isCanvas || sceneControls(app)?.moveCamera(closer, moved)) return;
  const camera = store.camera.value;
  const { min, max } = player.timelines[0].simulation.scene().bounds;
  const distance = vec3.distance(camera.position, camera.target) / vec3.distance(min, max);
  const allowed = clamp(
    1 / closer,
    Math.min(1, DISTANCES[0] / distance),
    Math.max(1, DISTANCES[1] / distance),
  );
  store.setCamera(orbit(camera, -SWING * moved[0], -SWING * moved[1], allowed));
}

export function cameraActionFor(app: CameraMovesDeps, key: string): KeyAction | undefined {
  if (key === "0") return () => app.store.setCamera();
  if (!ARROWS.has(key) && !ZOOMS.has(key)) return undefined;
  const [right, up] = ARROWS.get(key) ?? [0, 0];
  const move = (): void =>
    moveCamera(app, [0.5, 0.5], ZOOMS.get(key) ?? 1, [-ARROW_DRAG * right, -ARROW_DRAG * up]);
  return Object.assign(move, { repeats: true });
}
