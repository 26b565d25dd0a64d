import { readBuffer } from "../server/headless.ts";
import { type Benchmark, openPage, type Row } from "./measure.ts";

const [SIDE, FRAMES] = [720, 12];

export const steadiness: Benchmark = {
  title: "The fireball's light on walls and ceiling, in the buffer lit",
  async run(rig) {
    await using page = await openPage(rig);
    const film = async (params: object): Promise<number[][]> => {
      await page.evaluate(async ({ side, params }) => {
        tumblebox.resize(side, side);
        await tumblebox.load({ version: 1, params: { "cornell.fireball": true, ...params } });
        tumblebox.simulate(0.5);
        await tumblebox.step(10);
      }, { side: SIDE, params });
      const frames = [];
      while (frames.length < FRAMES) {
        await page.evaluate(() => tumblebox.step(1));
        frames.push(rimOf((await readBuffer(page, "lit")).data));
      }
      return frames;
    };
    const rows: Row[] = [];
    for (const quality of ["textbook", "high"]) {
      const value = 100 * flickerOf(await film({ quality }));
      rows.push({ name: `flicker, ${quality}`, value, unit: "%", ratio: value / (rows[0]?.value ?? value) });
    }
    // Only the further bounces come from earlier frames.
    const [usual, dark, once, onceDark] = [
      await film({}),
      await film({ "fireball.radiance": 0 }),
      await film({ "vct.furtherBounces": false }),
      await film({ "vct.furtherBounces": false, "fireball.radiance": 0 }),
    ].map((frames) => frames.flat().reduce((sum, value) => sum + value));
    const value = 100 * (once - onceDark) / (usual - dark);
    return [...rows, { name: "the share of it that arrives in the same frame", value, unit: "%" }];
  },
};

/** The brightness of pixels along the left, right and top of the picture, which no body covers. */
function rimOf(data: Float32Array): number[] {
  const places = Array.from({ length: SIDE / 2 }, (_, step) => SIDE / 4 + step);
  const pixels = places.flatMap((
    along,
  ) => [along * SIDE + 30, along * SIDE + SIDE - 30, (SIDE - 30) * SIDE + along]);
  return pixels.map((pixel) => data[4 * pixel] + data[4 * pixel + 1] + data[4 * pixel + 2]);
}

/** How far a frame lies from the mean of the one before and the one after, as a share of its light. */
function flickerOf(frames: number[][]): number {
  let [jump, light] = [0, 0];
  for (let frame = 1; frame < frames.length - 1; frame++) {
    frames[frame].forEach((value, at) => {
      jump += Math.abs(value - (frames[frame - 1][at] + frames[frame + 1][at]) / 2);
      light += value;
    });
  }
  return jump / light;
}
