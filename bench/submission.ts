/**
 * The processor time that the page's thread takes from the start of a frame until it waits for the GPU. The wall
 * clock would also count the time for which a software GPU has taken the cores.
 */
import type { Page } from "playwright-core";
import { median, rest } from "./measure.ts";

/** A script's step waits for the GPU after this many frames. */
const IN_A_ROW = 8;

declare global {
  /** Marks the trace now, and again at the next fence. */
  var markFrame: () => void;
}

/** As on a quick GPU, the code and its data stay in the processor's caches from one frame to the next. */
export async function timeInARow(page: Page): Promise<number> {
  const step = (): Promise<void> =>
    page.evaluate(async (frames) => {
      for (let round = 0; round < 3; round++) {
        markFrame();
        await tumblebox.step(frames);
      }
    }, IN_A_ROW);
  return await timeMarked(page, step) / IN_A_ROW;
}

/** The page plays, and is told that each frame comes a sixtieth of a second after the last. */
export function timePlayed(page: Page): Promise<number> {
  return timeMarked(page, () =>
    page.evaluate(async (frames) => {
      const request = requestAnimationFrame;
      await new Promise<void>((resolve) => {
        let frame = 0;
        globalThis.requestAnimationFrame = (callback) =>
          request(() => {
            if (++frame > frames) resolve(tumblebox.pause());
            else markFrame();
            callback(1000 * frame / 60);
          });
        tumblebox.play();
      });
      globalThis.requestAnimationFrame = request;
    }, 3 * IN_A_ROW));
}

async function timeMarked(page: Page, draw: () => Promise<void>): Promise<number> {
  await page.evaluate(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { fenceSync } = gl;
    globalThis.markFrame = () => {
      gl.fenceSync = function (...args): WebGLSync | null {
        console.timeStamp("submitted");
        gl.fenceSync = fenceSync;
        return fenceSync.apply(this, args);
      };
      console.timeStamp("begun");
    };
    return tumblebox.step(2);
  });
  await rest(200);
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await draw();
  const events: { tts: number; args?: { data?: { message?: string } } }[] =
    JSON.parse(String(await browser.stopTracing())).traceEvents;
  const [begun, submitted] = ["begun", "submitted"].map((message) =>
    events.filter(({ args }) => args?.data?.message === message).map(({ tts }) => tts / 1000)
  );
  return median(submitted.map((time, frame) => time - begun[frame]));
}
