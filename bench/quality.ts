import { type Benchmark, interleave, openPage, timeFrames } from "./measure.ts";

export const quality: Benchmark = {
  title: "A frame of the Cornell box, 720 x 720, with marbles and fireball",
  async run(rig) {
    await using page = await openPage(rig);
    const at = (quality: string) => async (): Promise<number> => {
      await page.evaluate(async (quality) => {
        tumblebox.resize(720, 720);
        await tumblebox.load({ version: 1, base: "opening", params: { quality } });
        tumblebox.simulate(1); // By now the flame has its full length.
      }, quality);
      return await timeFrames(page, 6);
    };
    return await interleave({
      textbook: at("textbook"),
      high: at("high"),
      medium: at("medium"),
      low: at("low"),
    });
  },
};
