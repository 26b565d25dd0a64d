/** Saving what the canvas shows, as a picture or as a video. */
import { signal } from "@preact/signals";
import { InputError } from "../../common/problem.ts";
import type { App } from "../app/app.ts";
import { slugOf } from "../../common/paths.ts";

const VIDEO_TYPES = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/webm", "video/mp4"];
const VIDEO_BITS_A_SECOND = 12e6;

export const recorder = signal<MediaRecorder | undefined>(undefined);

export async function savePicture(app: App): Promise<void> {
  const { canvas, player } = app;
  // The canvas keeps its pixels only until the browser has shown them, so it is drawn and copied at once.
  const copy = (): Promise<Blob | null> => {
    player.projector.show();
    return new Promise((resolve) => canvas.toBlob(resolve));
  };
  await player.settled();
  const picture = player.projector.isCurrent ? await copy() : await player.withFrame(copy);
  if (!picture) throw new InputError("The browser could not make a PNG of the picture.");
  download(picture, `${nameFor(app)}.png`);
}

/** Starts recording in real time, or stops and saves. */
export function toggleRecording(app: App): void {
  if (recorder.value) return recorder.value.stop();
  const mimeType = VIDEO_TYPES.find((type) => globalThis.MediaRecorder?.isTypeSupported(type));
  if (!mimeType) throw new InputError("This browser cannot record video.");
  const stream = app.canvas.captureStream();
  const recording = recorder.value = new MediaRecorder(stream, {
    mimeType,
    videoBitsPerSecond: VIDEO_BITS_A_SECOND,
  });
  const parts: Blob[] = [];
  recording.ondataavailable = ({ data }) => parts.push(data);
  recording.onstop = () => {
    for (const track of stream.getTracks()) track.stop();
    recorder.value = undefined;
    download(
      new Blob(parts, { type: mimeType }),
      `${nameFor(app)}.${mimeType.includes("mp4") ? "mp4" : "webm"}`,
    );
  };
  recording.start();
  app.player.replay();
}

function nameFor({ store, viewer }: App): string {
  const buffer = viewer.buffer.value === "screen" ? "" : viewer.buffer.value;
  return slugOf(`${store.document.value.title ?? "tumblebox"} ${buffer}`) || "tumblebox";
}

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
