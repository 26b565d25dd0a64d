/** What a frame costs the page's own thread. */
import type { Page } from "playwright-core";
import type { Values } from "../common/parameters.ts";
import { type Benchmark, interleave, openPage, timeFrames } from "./measure.ts";

const TENFOLD = { "marble.count": 300, "flame.rate": 4000, "spark.count": 300 };

async function load(page: Page, base: string, params: Values, side: number): Promise<void> {
  await page.evaluate(async ({ base, params, side }) => {
    tumblebox.resize(side, side);
    await tumblebox.load({ version: 1, base, params });
    tumblebox.simulate(0.5);
  }, { base, params, side });
}

/**
 * The processor time of everything that the page's thread does for a frame, its polling of the GPU too. The wall
 * clock would also count the time for which a software GPU has taken the cores.
 */
async function timeSubmission(page: Page, frames: number): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const used = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")!.value;
  await page.evaluate(() => tumblebox.step(2));
  const before = await used();
  await page.evaluate((frames) => tumblebox.step(frames), frames);
  const seconds = await used() - before;
  await session.detach();
  return 1000 * seconds / frames;
}

export const processor: Benchmark = {
  title: "Simulating a frame and submitting its draws",
  async run(rig) {
    await using page = await openPage(rig);
    const of = (base: string) => async (): Promise<number> => {
      // The sizes change little here but the time spent polling.
      await load(page, base, { "vct.resolution": 32 }, 32);
      return await timeSubmission(page, 48);
    };
    return await interleave({
      "a frame at 60 Hz": () => Promise.resolve(1000 / 60),
      "the Cornell box, with marbles and fireball": of("opening"),
      "the break": of("break"),
    });
  },
};

export const crowd: Benchmark = {
  title: "Ten times the marbles and particles, in the Cornell box",
  async run(rig) {
    await using page = await openPage(rig);
    const both = (what: string, side: number, measure: () => Promise<number>) =>
      interleave({
        [`${what}, as usual`]: () => load(page, "opening", {}, side).then(measure),
        [`${what}, tenfold`]: () => load(page, "opening", TENFOLD, side).then(measure),
      }, 5);
    const timeSimulation = (): Promise<number> =>
      page.evaluate(() => {
        const start = performance.now();
        for (let frame = 0; frame < 60; frame++) tumblebox.simulate(1 / 60);
        return (performance.now() - start) / 60;
      }).then((time) => page.evaluate(() => tumblebox.step(1)).then(() => time));
    return [
      ...await both("simulating", 32, timeSimulation),
      ...await both("that and submitting", 32, () => timeSubmission(page, 8)),
      ...await both("the whole frame at 720 x 720", 720, () => timeFrames(page, 2)),
    ];
  },
};

export const heap: Benchmark = {
  title: "The page's heap after collecting garbage, with marbles and fireball",
  async run(rig) {
    await using page = await openPage(rig);
    const session = await page.context().newCDPSession(page);
    // Every pass is still there, but so small that ten thousand frames take minutes.
    await load(page, "opening", {
      quality: "low",
      "vct.resolution": 16,
      "shadow.resolution": 128,
      "tumbler.count": 2,
    }, 16);
    const after = async (steps: number): Promise<number> => {
      await page.evaluate((steps) => tumblebox.step(steps), steps);
      await session.send("HeapProfiler.collectGarbage");
      return (await session.send("Runtime.getHeapUsage")).usedSize / 1e6;
    };
    const sizes = [await after(1000), await after(5000), await after(5000)];
    return ["after 1,000 drawn steps", "5,000 more", "10,000 more"].map((name, index) => (
      { name, value: sizes[index], unit: "MB", ratio: sizes[index] / sizes[0] }
    ));
  },
};
