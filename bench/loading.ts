import type { Page } from "playwright-core";
import { terrain } from "../tests/support/terrain.ts";
import { type Benchmark, interleave, openPage, type Rig } from "./measure.ts";

/** Squares along each side of a terrain, for 100,352, 1,002,528 and 2,205,000 triangles. */
const SIDES = { small: 224, large: 708, refused: 1050 };

/** From asking for a model until it can be drawn or is refused; and the longest that the page stood still. */
async function timeLoad(
  page: Page,
  name: string,
  renderer: string,
): Promise<{ whole: number; stall: number }> {
  const { refusal, ...times } = await page.evaluate(async ({ name, renderer }) => {
    tumblebox.resize(256, 256);
    await tumblebox.load({ version: 1, scene: "model", params: { renderer } }); // Compiles the shaders.
    await tumblebox.step(1);
    const start = performance.now();
    let [beat, stall] = [start, 0];
    const pulse = (): void =>
      void ([beat, stall] = [performance.now(), Math.max(stall, performance.now() - beat)]);
    const timer = setInterval(pulse, 5);
    const refusal = await tumblebox.load({ ...tumblebox.document(), model: `models/${name}.obj` })
      .then(() => tumblebox.problems()[0]?.message, (error: Error) => error.message);
    const whole = performance.now() - start;
    await tumblebox.step(1); // The first frame hands the model to the GPU.
    pulse();
    clearInterval(timer);
    return { whole, stall, refusal };
  }, { name, renderer });
  if ((name === "refused") !== (refusal !== undefined)) throw new Error(refusal ?? "The limit did not hold.");
  return times;
}

function loadingFor(renderer: string): Benchmark {
  return {
    title: `Loading a terrain for the renderer "${renderer}"`,
    async run(rig: Rig) {
      await rig.server.stop();
      for (const [name, side] of Object.entries(SIDES)) rig.server.write(`models/${name}.obj`, terrain(side));
      await rig.server.listen();
      await using page = await openPage(rig);
      let stall = 0;
      const load = (name: string) => async (): Promise<number> => {
        const times = await timeLoad(page, name, renderer);
        stall = times.stall;
        return times.whole;
      };
      return await interleave({
        "100,352 triangles": load("small"),
        "1,002,528 triangles": load("large"),
        "the page's longest stall meanwhile": () => Promise.resolve(stall),
        "refusing 2,205,000 triangles": load("refused"),
      });
    },
  };
}

export const loading = loadingFor("raster");
export const loadingTraced = loadingFor("path");
