import { type Benchmark, interleave, openPage, timeFrames } from "./measure.ts";

/** A square grid of lights over 8 m of floor, each with a range of 0.6 m. */
function grid(side: number): object[] {
  const place = (index: number): number => 8 * (index + 0.5) / side - 4;
  return Array.from({ length: side ** 2 }, (_, at) => ({
    type: "point",
    position: [place(at % side), 0.3, place(Math.floor(at / side))],
    intensity: 0.2,
    range: 0.6,
  }));
}

export const lights: Benchmark = {
  title: "A frame of a floor and a knot under short-range lights, 480 x 480",
  async run(rig) {
    await using page = await openPage(rig);
    const frame = (side: number, params: object) => async (): Promise<number> => {
      await page.evaluate(async ({ lights, params }) => {
        tumblebox.resize(480, 480);
        await tumblebox.load({
          version: 1,
          scene: "custom",
          params: { quality: "high", ...params },
          camera: { position: [0, 7, 4], target: [0, 0, 0], fov: 55 },
          objects: [{ shape: "plane", scale: 8 }, { shape: "knot", position: [0, 0.5, 0] }],
          lights,
        });
      }, { lights: grid(side), params });
      return await timeFrames(page, 3);
    };
    const direct = { "gi.technique": "none" };
    return [
      ...await interleave({ "16 lights": frame(4, {}), "256 lights": frame(16, {}) }, 3),
      ...await interleave({
        "16, with no bounce": frame(4, direct),
        "256, with no bounce": frame(16, direct),
      }, 3),
    ];
  },
};
