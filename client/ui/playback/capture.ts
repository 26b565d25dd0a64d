/** Saving what the canvas shows, as a picture or as a video. */
import { signal } from "@preact/signals";
import { msg } from "../../../common/message.ts";
import { slugOf } from "../../../common/paths.ts";
import { InputError } from "../../../common/problem.ts";
import type { Store } from "../../app/document/store.ts";
import type { Viewer } from "../../app/inspect/viewer.ts";
import type { Player } from "../../app/playback/player.ts";
import { download } from "../widgets/download.ts";
import { Recording } from "./recording.ts";

export interface CaptureDeps {
  canvas: HTMLCanvasElement;
  player: Player;
  store: Store;
  viewer: Viewer;
}

export const recording = signal<Recording | undefined>(undefined);

export async function savePicture(app: CaptureDeps): Promise<void> {
  const { canvas, player } = app;
  // The canvas keeps its pixels only until the browser has shown them, so it is drawn and copied at once.
  const copy = (): Promise<Blob | null> => {
    player.scheduler.show();
    return new Promise((resolve) => canvas.toBlob(resolve));
  };
  await player.settled();
  const picture = player.scheduler.isCurrent ? await copy() : await player.withFrame(copy);
  if (!picture) throw new InputError(msg("capture.noPng"));
  download(picture, `${nameFor(app)}.png`);
}

/** Starts recording in real time, and resolves once that is saved. A second call stops it. */
export async function toggleRecording(app: CaptureDeps): Promise<void> {
  if (recording.value) return recording.value.stop();
  const { canvas, player, player: { scheduler } } = app;
  const own = recording.value = new Recording(player.engine.display);
  const copy = (): void => own.copy(canvas);
  scheduler.onShown.add(copy);
  player.replay();
  try {
    const video = await own.video;
    download(video, `${nameFor(app)}.${video.type.includes("mp4") ? "mp4" : "webm"}`);
  } finally {
    scheduler.onShown.delete(copy);
    recording.value = undefined;
  }
}

function nameFor({ store, viewer }: CaptureDeps): string {
  const buffer = viewer.buffer.value === "screen" ? "" : viewer.buffer.value;
  return slugOf(`${store.document.value.title ?? "tumblebox"} ${buffer}`) || "tumblebox";
}
