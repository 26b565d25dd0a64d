import { type MessageArg, msg } from "../../../common/message.ts";
import { InputError } from "../../../common/problem.ts";

const VIDEO_TYPES = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/webm", "video/mp4"];
const VIDEO_BITS_A_SECOND = 12e6;
/** A picture that stands still is repeated this often, or the video would have no frames for that time. */
const REPEAT_MS = 100;
/** An encoder that is stopped sooner may have written nothing. */
const SHORTEST_MS = 1000;

/** A video cannot change its size. So it is made of a canvas of its own, into which each picture is fitted. */
export class Recording {
  /** It begins with the first `copy`, and is there some time after `stop`. */
  readonly video: Promise<Blob>;
  readonly #frame: CanvasRenderingContext2D;
  readonly #recorder: MediaRecorder;
  readonly #longEnough: Promise<unknown>;
  #repeating?: ReturnType<typeof setInterval>;

  constructor({ width, height }: { width: number; height: number }) {
    const mimeType = VIDEO_TYPES.find((type) => globalThis.MediaRecorder?.isTypeSupported(type));
    if (!mimeType) throw new InputError(msg("capture.noRecorder"));
    // H.264 takes only even sides.
    const canvas = Object.assign(document.createElement("canvas"), {
      width: width + width % 2,
      height: height + height % 2,
    });
    this.#frame = canvas.getContext("2d", { alpha: false })!;
    const stream = canvas.captureStream();
    const recorder = this.#recorder = new MediaRecorder(stream, {
      mimeType,
      videoBitsPerSecond: VIDEO_BITS_A_SECOND,
    });
    this.#longEnough = new Promise((resolve) => recorder.onstart = () => setTimeout(resolve, SHORTEST_MS));
    const parts: Blob[] = [];
    recorder.ondataavailable = ({ data }) => parts.push(data);
    this.video = new Promise<Blob>((resolve, reject) => {
      const fail = (cause: MessageArg): void =>
        reject(new InputError(msg("capture.recordingFailed", { cause })));
      recorder.onerror = ({ error }) => fail(error?.message ?? msg("capture.noReason"));
      recorder.onstop = () => {
        const video = new Blob(parts, { type: mimeType });
        if (video.size > 0) resolve(video);
        else fail(msg("capture.wroteNothing"));
      };
    }).finally(() => {
      clearInterval(this.#repeating);
      for (const track of stream.getTracks()) track.stop();
    });
  }

  copy(picture: HTMLCanvasElement): void {
    const [frame, { canvas, canvas: { width, height } }] = [this.#frame, this.#frame];
    const scale = Math.min(width / picture.width, height / picture.height);
    const [across, up] = [picture.width, picture.height].map((side) => Math.ceil(scale * side));
    frame.fillRect(0, 0, width, height);
    frame.drawImage(picture, (width - across) >> 1, (height - up) >> 1, across, up);
    if (this.#repeating === undefined) this.#recorder.start();
    clearInterval(this.#repeating);
    this.#repeating = setInterval(() => frame.drawImage(canvas, 0, 0), REPEAT_MS);
  }

  async stop(): Promise<void> {
    await this.#longEnough;
    if (this.#recorder.state !== "inactive") this.#recorder.stop();
  }
}
