import { launchBrowser } from "../../server/browser.ts";
import { outlineOf } from "../../client/app/outline.ts";
import { LIGHTING_SLOTS } from "../../client/passes/raster.ts";
import { SCENES } from "../../client/scenes/scenes.ts";
import { BUILT_IN_PRESETS, COURSE } from "../../common/presets.ts";
import { Tab, useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, figure, sweep, swept } from "../support/checks.ts";
import { clampToFloor } from "../support/floor.ts";
import { countGl } from "../support/gl_counts.ts";
import { allParameters, builtInShaders, parametersByScene } from "../../tools/parameter_page.ts";

const rig = useBrowser();

const SMALL_STUDIO = {
  "studio.subject": "blockers",
  "studio.floor": false,
  "disney.enabled": true,
  "prt.rays": 48,
  "prefilter.samples": 4,
};

Deno.test(
  swept("every preset runs on the weakest laptop that we support, and leaves no GL object behind"),
  async () => {
    await using tab = await rig.open({ prepare: clampToFloor, size: 48 });
    await tab.page.evaluate(countGl);
    const alive = async () => {
      await tab.draw({ base: "canvas" }, "screen", 2);
      await tab.until(() => !live().Sync);
      return await tab.page.evaluate(() => live());
    };
    const before = await alive();
    // The course runs there step by step, in its own tests.
    for (const base of sweep(BUILT_IN_PRESETS.filter((name) => !COURSE.includes(name)))) {
      assertAbove(
        (await tab.draw({ base, params: { "prt.rays": 48, "wavelets.side": 4 } }, "screen", 2)).mean()[0],
        0.1,
        base,
      );
      assert.ok((await tab.read("radiance")).data.every(Number.isFinite), base);
    }
    assert.deepEqual(await alive(), before);
    assert.equal((await tab.call("passes"))[0].clock, "cpu");
  },
);

Deno.test(swept("both ends of every shader parameter give finite light"), async () => {
  await using tab = await rig.open({ size: 24 });
  const keys = Object.keys(allParameters);
  const ends = (p) =>
    p.kind === "number" ? [p.min, p.max] : p.kind === "switch" ? [!p.default] : p.options ?? [];
  const elsewhere = /^(image|buffer.|physics|tumbler|marble|flame|spark|ash|cornell)\.|renderer/;
  const traced = /^(path|lobes|bvh|steps|denoise|reproject|atrous)\./;
  const inStudio =
    /^(studio|softbox|sky|surfaces|casters|environment|daylight|furnace|photo|prefilter|harmonics|wavelets|prt|disney|distribution|cook_torrance|lobe|plot)\./;
  const isOfTable = (key) => !["cornell", "studio"].some((scene) => key in parametersByScene.get(scene));
  const choices = LIGHTING_SLOTS.flatMap((key) =>
    allParameters[key].options.map((value) => ({ [key]: value }))
  );
  const shown = [
    {},
    ...choices,
    { "vct.sketch": true },
    { "lobe.sketch": true },
    { "environment.map": "daylight" },
    { "environment.map": "furnace" },
    { "environment.show": "approximations" },
  ].map((params) => {
    const recipe = {
      scene: SCENES.get("studio"),
      params,
      extraPasses: [],
      shaders: builtInShaders,
      builtInShaders,
    };
    return { params, keys: outlineOf(recipe).groups.flatMap(({ parameters }) => Object.keys(parameters)) };
  });
  for (const key of sweep(keys.filter((key) => !elsewhere.test(key) && !isOfTable(key)))) {
    const scene = traced.test(key) || inStudio.test(key) ? "studio" : "cornell";
    const technique = shown.find(({ keys }) => keys.includes(key))?.params;
    const usual = traced.test(key) ? { renderer: "path", "path.denoise": true } : {
      "vct.resolution": 16,
      "shadow.resolution": 128,
      "sdf.resolution": 16,
      ...scene === "studio" && SMALL_STUDIO,
      ...technique,
    };
    for (const value of ends(allParameters[key])) {
      const lit = await tab.draw({ scene, params: { ...usual, [key]: value } }, "lit");
      assert.ok(lit.data.every((light) => light >= 0 && light < Infinity), `${key} = ${value}`);
    }
  }
});

Deno.test("the billiard room's light is finite with all of its own numbers at either end", async () => {
  await using tab = await rig.open({ size: 24 });
  const own = Object.entries(parametersByScene.get("billiards"))
    .filter(([key, { kind }]) => kind === "number" && !(key in parametersByScene.get("studio")));
  for (const end of ["min", "max"]) {
    const params = Object.fromEntries(own.map(([key, parameter]) => [key, parameter[end]]));
    const lit = await tab.draw({ base: "break", params: { ...params, "billiards.mirror": true } }, "lit", 2);
    assert.ok(lit.data.every((light) => light >= 0 && light < Infinity), end);
  }
});

Deno.test("SwiftShader, a second implementation, draws the same picture", async () => {
  await using browser = await launchBrowser(["swiftshader"]);
  await using second = await Tab.open(browser, rig.server.url, { size: 64 });
  await using first = await rig.open({ size: 64 });
  const [ours, theirs] = [
    await first.draw({ base: "opening" }, "screen", 2),
    await second.draw({ base: "opening" }, "screen", 2),
  ];
  assertBelow(figure("difference between two drivers", ours.distanceTo(theirs)), 0.02);
});

Deno.test("without WebGL2 the page says what to try", async () => {
  await using context = await rig.browser.newContext();
  await context.addInitScript(() => HTMLCanvasElement.prototype.getContext = () => null);
  const page = await context.newPage();
  await page.goto(rig.server.url);
  await page.getByText(/no WebGL2. Try turning on hardware acceleration/).waitFor();
  await assert.rejects(page.evaluate(() => tumblebox.ready), /no WebGL2/);
});
