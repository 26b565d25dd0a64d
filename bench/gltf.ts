import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Browser } from "playwright-core";
import { hills } from "../tests/support/gltf.ts";
import { type Benchmark, median, openPage, rest, type Rig } from "./measure.ts";

/** Cells along each side of 25 tiles. The larger is near the limit on triangles. */
const CELLS = { "198,450": 63, "259,200": 72, "1,980,050": 199 };
const ROUNDS = 3;

export const gltf: Benchmark = {
  title: "Loading a glTF with 25 textured materials, up to its first frame",
  async run(rig) {
    await rig.server.stop();
    for (const cells of Object.values(CELLS)) rig.server.write(`models/${cells}.glb`, await hills(cells));
    await rig.server.listen();
    const rounds: Load[][] = [];
    while (rounds.length < ROUNDS) {
      const round = [];
      for (const cells of Object.values(CELLS)) round.push(await load(rig, `models/${cells}.glb`));
      rounds.push(round);
    }
    return (["ms", "MB"] as const).flatMap((unit) =>
      Object.keys(CELLS).map((triangles, index) => ({
        name: `${triangles} triangles`,
        unit,
        value: median(rounds.map((round) => round[index][unit])),
        ratio: median(rounds.map((round) => round[index][unit] / round[0][unit])),
      }))
    );
  },
};

/** `MB` is the most that the browser's resident size grew. */
type Load = Record<"ms" | "MB", number>;

async function load(rig: Rig, model: string): Promise<Load> {
  await using page = await openPage(rig);
  const show = (object: object): Promise<void> =>
    page.evaluate(async (object) => {
      tumblebox.resize(64, 64);
      await tumblebox.load({ version: 1, scene: "custom", objects: [object], lights: [{ type: "sun" }] });
      await tumblebox.step(1);
      if (tumblebox.problems().length > 0) throw new Error(tumblebox.problems()[0].message);
    }, object);
  await show({ shape: "box" });
  const before = await residentSize(rig.browser);
  const start = performance.now();
  let [ms, peak] = [0, before];
  const loading = show({ model }).finally(() => ms = performance.now() - start);
  while (ms === 0) {
    [peak] = await Promise.all([residentSize(rig.browser).then((now) => Math.max(peak, now)), rest(100)]);
  }
  await loading;
  return { ms, MB: peak - before };
}

async function residentSize(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const { stdout } = await promisify(execFile)("ps", [
    "-o",
    "rss=",
    "-p",
    processInfo.map(({ id }) => id).join(),
  ]);
  return stdout.trim().split(/\s+/).reduce((sum, kilobytes) => sum + Number(kilobytes), 0) / 1024;
}
