import { type Benchmark, interleave, openPage, timeFrames } from "./measure.ts";

export const billiards: Benchmark = {
  title: "A frame of the break, 720 x 720",
  async run(rig) {
    await using page = await openPage(rig);
    const at = (quality: string) => async (): Promise<number> => {
      await page.evaluate(async (quality) => {
        tumblebox.resize(720, 720);
        await tumblebox.load({ version: 1, base: "break", camera: null, params: { quality } });
        tumblebox.simulate(0.3);
      }, quality);
      return await timeFrames(page, 4);
    };
    return await interleave({ textbook: at("textbook"), high: at("high"), low: at("low") });
  },
};

export const breaks: Benchmark = {
  title: "A break at 12 m/s, until all is at rest",
  async run(rig) {
    await using page = await openPage(rig);
    const times = { real: 0, simulated: 0 };
    let seed = 0;
    const play = async (): Promise<number> => {
      Object.assign(
        times,
        await page.evaluate(async (seed) => {
          const game = { shot: { speed: 8.92 } };
          await tumblebox.load({ version: 1, scene: "billiards", params: { "rack.seed": seed }, game });
          const [start, isMoving] = [
            performance.now(),
            () => tumblebox.bodies().some((ball) => Math.hypot(...ball.velocity) > 0),
          ];
          let frames = 0;
          for (; isMoving(); frames++) tumblebox.simulate(1 / 60);
          return { real: 1000 * frames / 60, simulated: performance.now() - start };
        }, seed++),
      );
      return times.real;
    };
    return await interleave({ "real time": play, "simulating it": () => Promise.resolve(times.simulated) });
  },
};
