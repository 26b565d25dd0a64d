import { LIGHTING_SLOTS as SLOTS } from "../../client/render/pipelines/raster.ts";
import { featuresOf } from "../../client/scene/features.ts";
import { SCENES } from "../../client/scenes/scenes.ts";
import { allParameters } from "../../tools/parameter_page.ts";
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, figure } from "../support/checks.ts";
import { clampToFloor } from "../support/floor.ts";
import { countGl } from "../support/gl_counts.ts";

const rig = useBrowser();

const CHOICES = SLOTS.map((key) => allParameters[key].options.map((value) => [key, value]));
const ALL_OFF = Object.fromEntries(SLOTS.map((key) => [key, "none"]));
const SMALL = {
  "vct.resolution": 16,
  "sdf.resolution": 16,
  "shadow.resolution": 128,
  "rsm.resolution": 32,
  "prt.rays": 48,
  "prt.spacing": 1,
};

const singlesIn = (mix) => mix.map(String);
const pairsIn = (mix) => mix.flatMap((first, at) => mix.slice(at + 1).map((second) => `${first} ${second}`));

/** A few mixes of techniques that between them have every part that any mix has. */
function covering(partsIn) {
  const mixes = CHOICES.reduce(
    (mixes, choices) => mixes.flatMap((mix) => choices.map((choice) => [...mix, choice])),
    [[]],
  );
  const [missing, chosen] = [new Set(mixes.flatMap(partsIn)), []];
  const gain = (mix) => partsIn(mix).filter((part) => missing.has(part)).length;
  while (missing.size > 0) {
    const best = mixes.reduce((best, mix) => gain(mix) > gain(best) ? mix : best);
    for (const part of partsIn(best)) missing.delete(part);
    chosen.push(Object.fromEntries(best));
  }
  return chosen;
}

/** Each technique must at least reach its buffer: all of these differ from pixel to pixel. */
const BUFFERS = ["visibility", "indirect", "occlusion", "reflection"];

for (
  const [what, scene, partsIn, prepare] of [
    ["pair of techniques draws in cornell", "cornell", pairsIn],
    ...["cornell", "studio", "model"].map((
      scene,
    ) => [`pair draws in ${scene} on the weakest laptop`, scene, pairsIn, clampToFloor]),
    ["technique draws in billiards on the weakest laptop", "billiards", singlesIn, clampToFloor],
  ]
) {
  Deno.test(`every ${what}`, async () => {
    await using tab = await rig.open({ size: 32, prepare });
    for (const mix of covering(partsIn)) {
      const name = JSON.stringify(mix);
      const lit = await tab.draw({ scene, params: { ...SMALL, "taa.enabled": false, ...mix } }, "radiance");
      assert.ok(lit.data.every((light) => light >= 0 && light < Infinity), name);
      assertAbove(lit.mean()[0], 0.01, name);
      const idle = ["none", !featuresOf(SCENES.get(scene).describe({})).hasEnvironment && "prt"];
      for (const buffer of BUFFERS.filter((_, slot) => !idle.includes(mix[SLOTS[slot]]))) {
        const { data } = await tab.read(buffer);
        assert.ok(
          data.every(Number.isFinite) && data.some((value, at) => value !== data[at % 4]),
          `${buffer} in ${name}`,
        );
      }
    }
  });
}

Deno.test("a switch compiles only that technique's programs, and switching it off leaves no work and no buffer", async () => {
  await using tab = await rig.open({ size: 32, prepare: countGl });
  await tab.call("load", {
    version: 1,
    scene: "studio",
    params: { ...SMALL, ...ALL_OFF, "floor.polish": "on" },
  });
  const programs = async () => (await tab.call("passes")).map(({ name }) => name);
  const costs = () =>
    tab.page.evaluate(async () => {
      await tumblebox.step(2);
      calls = {};
      await tumblebox.step(1);
      const { Texture, Buffer } = live();
      const draws = Object.entries(calls).filter(([name]) => /^(draw|blit|copy|clear)/.test(name));
      return { Texture, Buffer, draws: Object.fromEntries(draws), bytes: tumblebox.graph().bytes };
    });
  const [without, cost] = [await programs(), await costs()];
  for (const [key, value] of CHOICES.flat().filter(([, value]) => value !== "none")) {
    const links = await tab.linksDuring(() => tab.call("set", key, value));
    const added = (await programs()).filter((name) => !without.includes(name));
    assertAbove(figure(`programs linked for ${key} ${value}`, links), 0);
    assert.ok(links <= added.length, `${value} linked ${links} programs for ${added}`);
    assert.notDeepEqual(await costs(), cost);
    assert.equal(await tab.linksDuring(() => tab.call("set", key, "none")), 0);
    assert.deepEqual(await costs(), cost, `after ${value}`);
  }
});
