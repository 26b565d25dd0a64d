/** Reads saved pictures and videos with FFmpeg, which shares no code with what wrote them. */
import { spawnSync } from "node:child_process";
import { assert } from "./checks.ts";
import { onPath } from "./engines.ts";
import { Picture } from "./picture.ts";

export const hasFfmpeg = Boolean(onPath("ffmpeg"));

function run(program, args, input) {
  const { status, stdout, stderr } = spawnSync(program, ["-v", "error", ...args], {
    input,
    maxBuffer: 1 << 30,
  });
  assert.deepEqual([status, String(stderr)], [0, ""]);
  return stdout;
}

/** Every frame to the end, from 0 to 1 and with rows from the bottom up. Any complaint of the decoder fails the test. */
export function decodeFrames(bytes, { size } = {}) {
  const file = Deno.makeTempFileSync();
  try {
    Deno.writeFileSync(file, bytes);
    const entries = [
      "-select_streams",
      "v",
      "-show_entries",
      "frame=width,height,pts_time",
      "-of",
      "json",
      file,
    ];
    const { frames } = JSON.parse(run("ffprobe", entries));
    const [width, height] = size ?? [frames[0].width, frames[0].height];
    const raw = [
      "-vf",
      `vflip,scale=${width}:${height},setpts=N/TB`,
      "-r",
      "1",
      "-pix_fmt",
      "rgba",
      "-f",
      "rawvideo",
      "-",
    ];
    const [all, length] = [run("ffmpeg", ["-xerror", "-i", file, ...raw]), 4 * width * height];
    return frames.map((frame, at) => ({
      ...frame,
      time: Number(frame.pts_time),
      picture: new Picture({
        width,
        height,
        data: Float32Array.from(all.subarray(at * length, (at + 1) * length), (byte) => byte / 255),
      }),
    }));
  } finally {
    Deno.removeSync(file);
  }
}

export const decodePicture = (bytes) => decodeFrames(bytes)[0].picture;

/** `rgb` has three bytes a pixel, and rows from the top. */
export function encodePicture(rgb, width, height, codec) {
  const raw = ["-f", "rawvideo", "-pix_fmt", "rgb24", "-s", `${width}x${height}`, "-i", "-"];
  return new Uint8Array(run("ffmpeg", [...raw, "-c:v", ...codec.split(" "), "-f", "image2pipe", "-"], rgb));
}

/** The name and the bytes of the file that `action` makes the page download. */
export async function downloadedBy({ page }, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: await Deno.readFile(await download.path()) };
}
