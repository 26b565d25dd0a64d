/** What a frame costs the page's own thread. */
import type { Page } from "playwright-core";
import type { Values } from "../common/parameters.ts";
import { type Benchmark, interleave, openPage, timeFrames } from "./measure.ts";
import { timeInARow, timePlayed } from "./submission.ts";

const TENFOLD = { "marble.count": 300, "flame.rate": 4000, "spark.count": 300 };

async function load(page: Page, base: string, params: Values, side: number): Promise<void> {
  await page.evaluate(async ({ base, params, side }) => {
    tumblebox.resize(side, side);
    await tumblebox.load({ version: 1, base, params });
    tumblebox.simulate(0.5);
  }, { base, params, side });
}

export const processor: Benchmark = {
  title: "Simulating a frame and submitting its draws",
  async run(rig) {
    await using page = await openPage(rig);
    const of = (base: string, measure: typeof timePlayed) => async (): Promise<number> => {
      // The picture's size changes nothing here but the wait between frames.
      await load(page, base, {}, 32);
      return await measure(page);
    };
    return await interleave({
      "a frame at 60 Hz": () => Promise.resolve(1000 / 60),
      "the Cornell box with marbles and fireball, frames in a row": of("opening", timeInARow),
      "the same, each after a wait for the GPU": of("opening", timePlayed),
      "the break, frames in a row": of("break", timeInARow),
      "the break, each after a wait": of("break", timePlayed),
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
      ...await both("that and submitting", 32, () => timeInARow(page)),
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
