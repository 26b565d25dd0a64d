import type { Page } from "playwright-core";
import type { Pixels } from "../common/pixels.ts";
import { readBuffer } from "../server/headless.ts";
import { errorWhere, showsNoEmitter } from "./error.ts";
import { type Benchmark, openPage, type Row } from "./measure.ts";

const SAMPLES = 192;
/** The moment that is judged, and how many frames of motion lead up to it. */
const [SECONDS, FRAMES] = [1.3, 20];

export const accuracy: Benchmark = {
  title: "Error against truth of a frame in motion, in the same scene",
  async run(rig) {
    await using page = await openPage(rig, "?bare&paused");
    const play = async (quality: string): Promise<Pixels> => {
      await page.evaluate(async ({ quality, seconds, frames }) => {
        tumblebox.resize(720, 720);
        await tumblebox.load({ version: 1, base: "opening", params: { quality } });
        tumblebox.simulate(seconds - frames / 60);
        await tumblebox.step(frames);
      }, { quality, seconds: SECONDS, frames: FRAMES });
      return await readBuffer(page, "radiance");
    };
    const pictures = new Map<string, Pixels>();
    for (const quality of ["textbook", "high"]) pictures.set(quality, await play(quality));
    const [truth, glow] = await traceThisMoment(page);
    const rows = [...pictures].map(([name, picture]): Row => ({
      name,
      value: 100 * errorWhere(picture, truth, showsNoEmitter(glow)),
      unit: "%",
    }));
    return rows.map((row) => ({ ...row, ratio: row.value / rows[0].value }));
  },
};

/** Time must stand still, so the page gathers the samples and no script steps it. */
async function traceThisMoment(page: Page): Promise<Pixels[]> {
  await page.evaluate(async (samples) => {
    await tumblebox.set("path.bounces", 64);
    await tumblebox.set("path.samples", samples);
    await tumblebox.set("renderer", "path");
  }, SAMPLES);
  await page.waitForFunction((samples) => tumblebox.samples() >= samples, SAMPLES, {
    polling: 1000,
    timeout: 0,
  });
  return [await readBuffer(page, "radiance"), await readBuffer(page, "meanEmission")];
}
