import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertClose } from "../support/checks.ts";

const rig = useBrowser();

Deno.test("bad input rejects with the cause and changes nothing", async () => {
  await using tab = await rig.open();
  await tab.call("step", 2);
  const state = async () => [await tab.call("document"), await tab.call("bodies")];
  const before = await state();
  for (
    const [call, cause] of [
      [["set", "physics.gravty", 1], /Did you mean "physics.gravity"/],
      [["set", "gi.technique", "magic"], /must be one of "none", "vct"/],
      [["set", "marble.count", 1.5], /whole number/],
      [["load", "nothing"], /no preset "nothing"/],
      [["load", { version: 1, scene: "cornel" }], /Did you mean "cornell"/],
      [["load", { version: 1, title: "x", params: { "pcf.taps": 99 } }], /"pcf.taps" must be/],
      [["load", { version: 1, passes: ["missing.frag"] }], /no such file/],
      [["load", { version: 1, camera: { position: [0, 0, 0] } }], /position and target must differ/],
      [["read", "albdo"], /Did you mean "albedo"/],
      [["resize", 0, 10], /width must be a whole number/],
      [["step", -1], /number of frames/],
      [["simulate", "long"], /must be a number/],
    ]
  ) await assert.rejects(tab.call(...call), cause);
  assert.deepEqual(await state(), before);
});

Deno.test("equal documents give equal pictures, whatever came before", async () => {
  await using tab = await rig.open();
  const document = { params: { "cornell.marbles": true, "cornell.fireball": true, "marble.radius": 0.1 } };
  const first = await tab.draw(document, "screen", 5);
  await tab.draw({ base: "voxels" }, "screen", 3);
  await tab.call("load", { version: 1 });
  for (const [key, value] of Object.entries(document.params)) await tab.call("set", key, value);
  for (const frames of [2, 3]) {
    await tab.read("visibility");
    await tab.call("step", frames);
  }
  assert.deepEqual((await tab.read("screen")).data, first.data);
});

Deno.test("a step is a sixtieth of a second, and simulate is the same without drawing", async () => {
  await using tab = await rig.open({ size: 16 });
  await tab.call("step", 6);
  const stepped = await tab.call("bodies");
  await tab.call("load", "opening");
  await tab.call("simulate", 0.1);
  assert.deepEqual(await tab.call("bodies"), stepped);
  assert.deepEqual([...new Set(stepped.map(({ kind }) => kind))], ["tumbler", "marble", "fireball"]);
});

Deno.test("buffers hold what their names say, with rows from the bottom up", async () => {
  await using tab = await rig.open();
  const albedo = await tab.draw({ params: { "taa.enabled": false } }, "albedo");
  [0.953, 0.357, 0.212].forEach((value, channel) =>
    assertClose(albedo.near([-1, 0, 0])[channel], value, 1e-3)
  );
  assert.deepEqual((await tab.read("normal")).near([0, -1, 0.9]), [0, 1, 0, 1]);
  const visibility = await tab.read("visibility");
  assert.equal(visibility.near([0, -1, 0.9])[0], 1);
  assertClose(visibility.near([0.38, -1, 0.62])[0], 0, 0.1, "visibility under a tumbler");
  const depth = await tab.read("depth");
  assertAbove(depth.near([0, 0, -1])[0], depth.near([-1, 0, 0])[0]);
  assert.deepEqual((await tab.read("velocity")).mean().slice(0, 2), [0, 0]);
  assert.partialDeepStrictEqual(await tab.read("occlusion"), { width: 128, height: 128 });
});

Deno.test("lower qualities draw fewer pixels, and still fill the screen", async () => {
  await using tab = await rig.open();
  await tab.call("resize", 101, 50);
  assert.partialDeepStrictEqual(await tab.draw({ params: { quality: "low" } }), { width: 101, height: 50 });
  assert.partialDeepStrictEqual(await tab.read("radiance"), { width: 51, height: 25 });
});

Deno.test("passes are listed in order, without those that nothing reads", async () => {
  await using tab = await rig.open();
  await tab.draw({
    params: {
      "gi.technique": "none",
      "shadow.technique": "none",
      "bloom.technique": "none",
      "motionBlur.enabled": false,
    },
  });
  const passes = await tab.call("passes");
  assert.deepEqual(passes.map(({ name }) => name), ["wood", "paint", "gbuffer", "light", "taa", "screen"]);
  assert.ok(passes[3].files.includes("engine/lights.glsl"));
  assertAbove(passes.reduce((sum, { ms }) => sum + ms, 0), 0);
});

Deno.test("playing moves the bodies, pausing stops them, and load does neither", async () => {
  await using tab = await rig.open({ size: 32 });
  const start = JSON.stringify(await tab.call("bodies"));
  await tab.call("play");
  await tab.call("load", "opening");
  await tab.until((start) => JSON.stringify(tumblebox.bodies()) !== start, start);
  await tab.call("pause");
  await tab.call("load", "opening");
  await tab.read("screen");
  await tab.page.evaluate(() => new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go))));
  assert.equal(JSON.stringify(await tab.call("bodies")), start);
});

Deno.test("a broken annotation is the problem reported, and its value is kept", async () => {
  await using tab = await rig.open();
  const shaders = {
    "mine.frag": "uniform float x; // @param 1 [0,\nout vec4 y;\nvoid main() { y = vec4(x); }",
  };
  await tab.call("load", { version: 1, shaders, passes: ["mine.frag"], params: { "mine.x": 0.5 } });
  assert.partialDeepStrictEqual(await tab.call("problems"), [{ file: "mine.frag", line: 1 }]);
  assert.deepEqual(await tab.params(), { "mine.x": 0.5 });
});
