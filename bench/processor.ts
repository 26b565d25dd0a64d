/** What a frame costs the page's own thread. */
import type { Page } from "playwright-core";
import type { Values } from "../common/parameters.ts";
import { type Benchmark, interleave, median, openPage, timeFrames } from "./measure.ts";

const TENFOLD = { "marble.count": 300, "flame.rate": 4000, "spark.count": 300 };

async function load(page: Page, base: string, params: Values = {}, side = 720): Promise<void> {
  await page.evaluate(async ({ base, params, side }) => {
    tumblebox.resize(side, side);
    await tumblebox.load({ version: 1, base, params });
    tumblebox.simulate(0.5);
  }, { base, params, side });
}

/** From asking for a step until all of it has been handed to the GPU, which is when the page starts to wait. */
async function timeSubmission(page: Page, frames: number): Promise<number> {
  return median(
    await page.evaluate(async (frames) => {
      const gl = WebGL2RenderingContext.prototype;
      const { fenceSync } = gl;
      let waitsSince: number | undefined;
      gl.fenceSync = function (...args): WebGLSync | null {
        waitsSince ??= performance.now();
        return fenceSync.apply(this, args);
      };
      const times = [];
      while (times.length < frames) {
        waitsSince = undefined;
        const start = performance.now();
        await tumblebox.step(1);
        times.push(waitsSince! - start);
      }
      gl.fenceSync = fenceSync;
      return times;
    }, frames),
  );
}

export const processor: Benchmark = {
  title: "Simulating a frame and submitting its draws",
  async run(rig) {
    await using page = await openPage(rig);
    const of = (base: string) => async (): Promise<number> => {
      // The picture's size changes nothing here but the wait between frames.
      await load(page, base, {}, 64);
      return await timeSubmission(page, 25);
    };
    return await interleave({
      "a frame at 60 Hz": () => Promise.resolve(1000 / 60),
      "the Cornell box, with marbles and fireball": of("opening"),
      "the break": of("break"),
    });
  },
};

export const crowd: Benchmark = {
  title: "Ten times the marbles and particles, in the Cornell box at 720 x 720",
  async run(rig) {
    await using page = await openPage(rig);
    const both = (what: string, measure: () => Promise<number>) =>
      interleave({
        [`${what}, as usual`]: () => load(page, "opening").then(measure),
        [`${what}, tenfold`]: () => load(page, "opening", TENFOLD).then(measure),
      }, 5);
    const timeSimulation = (): Promise<number> =>
      page.evaluate(() => {
        const start = performance.now();
        for (let frame = 0; frame < 60; frame++) tumblebox.simulate(1 / 60);
        return (performance.now() - start) / 60;
      }).then((time) => page.evaluate(() => tumblebox.step(1)).then(() => time));
    return [
      ...await both("simulating", timeSimulation),
      ...await both("that and submitting", () => timeSubmission(page, 5)),
      ...await both("the whole frame", () => timeFrames(page, 2)),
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
