/** Between the scene and the picture on the page. */
import type { App } from "../../app/app.ts";
import { type CameraMatrices, cameraMatrices } from "../../geometry/camera.ts";

export function matricesOnShow({ player, store }: App): CameraMatrices {
  const [[timeline], { display }] = [player.timelines, player.engine];
  const view = timeline.view(store.camera.value, display);
  return cameraMatrices(view, display.width / display.height, timeline.simulation.scene().bounds);
}
