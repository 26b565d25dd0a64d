import { type Benchmark, interleave, openPage, timeFrames } from "./measure.ts";

export const kernels: Benchmark = {
  title: "A frame of the knot's shadow, 480 x 480",
  async run(rig) {
    await using page = await openPage(rig);
    const frame = (params: object) => async (): Promise<number> => {
      await page.evaluate(async (params) => {
        tumblebox.resize(480, 480);
        await tumblebox.load({ version: 1, base: "vssm", params: { quality: "high", ...params } });
      }, params);
      return await timeFrames(page, 4);
    };
    const vssm = (degrees: number) => frame({ "softbox.size": degrees, "vssm.widest": degrees });
    const pcf = (taps: number) =>
      frame({ "shadow.technique": "pcf", "pcf.taps": taps, "pcf.shortcut": false });
    return await interleave({
      "vssm, lamp and search 4° wide": vssm(4),
      "vssm, 12°": vssm(12),
      "vssm, 36°": vssm(36),
      "pcf, 3 x 3 taps": pcf(3),
      "pcf, 11 x 11 taps": pcf(11),
    });
  },
};
