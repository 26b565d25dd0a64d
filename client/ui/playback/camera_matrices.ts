/** Between the scene and the picture on the page. */
import type { Store } from "../../app/document/store.ts";
import type { Player } from "../../app/playback/player.ts";
import { type CameraMatrices, cameraMatrices } from "../../geometry/camera.ts";

export interface CameraMatricesDeps {
  player: Player;
  store: Store;
}

export function matricesOnShow({ player, store }: CameraMatricesDeps): CameraMatrices {
  const [[timeline], { display }] = [player.timelines, player.engine];
  const view = timeline.view(store.camera.value, display);
  return cameraMatrices(view, display.width / display.height, timeline.simulation.scene().bounds);
}
