/** When the page draws, and when it does not. How fast is for the benchmarks. */
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow } from "../support/checks.ts";
import { countGl } from "../support/gl_counts.ts";
import { builtIn } from "../support/server.ts";

const rig = useBrowser();
const CHEAP = { "vct.resolution": 16, "shadow.resolution": 128, "taa.frames": 2 };

/** Resolves once 30 of the browser's frames in a row have passed with no GL call. */
const untilIdle = (tab) =>
  tab.page.evaluate(async () => {
    for (let [quiet, last] = [0, ""]; quiet < 30; last = JSON.stringify(calls)) {
      await new Promise(requestAnimationFrame);
      quiet = last === JSON.stringify(calls) ? quiet + 1 : 0;
    }
    return calls.blitFramebuffer;
  });

Deno.test("a paused page stops drawing once it has settled, and so does a converged path tracer", async () => {
  await using tab = await rig.open({ at: "?paused&preset=canvas", size: 32, prepare: countGl });
  await tab.call("load", { version: 1, params: CHEAP });
  await tab.until(() => calls.drawElementsInstanced > 0);
  const settled = await untilIdle(tab);
  await tab.call("load", { version: 1, params: { renderer: "path", "path.samples": 3 } });
  await tab.until(() => tumblebox.samples() === 3);
  assertAbove(await untilIdle(tab), settled);
  assert.equal(await tab.call("samples"), 3);
});

Deno.test("a playing page draws only when the browser asks, which it does not of a hidden tab", async () => {
  await using tab = await rig.open({ at: "?paused&bare&preset=canvas", size: 32, prepare: countGl });
  const [shown, hidden] = await tab.page.evaluate(async () => {
    const request = requestAnimationFrame;
    const drawsDuring = async (frames) => {
      const before = calls.drawArrays ?? 0;
      while (frames-- > 0) await new Promise(request);
      return calls.drawArrays - before;
    };
    await tumblebox.step(1);
    tumblebox.play();
    const shown = await drawsDuring(30);
    globalThis.requestAnimationFrame = () => 0;
    await drawsDuring(2);
    await tumblebox.set("screen.exposure", 1);
    return [shown, await drawsDuring(30)];
  });
  assertAbove(shown, 0);
  assert.equal(hidden, 0);
});

Deno.test("on a slow GPU frames never queue up, and auto steps down, says so, and is sharp when paused", async () => {
  await using tab = await rig.open({ at: "?paused&preset=canvas", size: 64 });
  await tab.call("load", { version: 1, params: CHEAP });
  await tab.page.evaluate(() => {
    // Each fence takes a tenth of a second, however quick this machine is.
    const gl = WebGL2RenderingContext.prototype;
    const { fenceSync, getSyncParameter, blitFramebuffer } = gl;
    const due = new Map();
    let unfinished = [];
    globalThis.mostQueued = 0;
    gl.blitFramebuffer = function (...args) {
      blitFramebuffer.apply(this, args);
      if (this.getParameter(this.DRAW_FRAMEBUFFER_BINDING)) return; // A frame ends with a blit to the canvas.
      unfinished = unfinished.filter((time) => time > performance.now());
      mostQueued = Math.max(mostQueued, unfinished.push(performance.now() + 100));
    };
    gl.fenceSync = function (...args) {
      const fence = fenceSync.apply(this, args);
      return due.set(fence, performance.now() + 100) && fence;
    };
    gl.getSyncParameter = function (fence, name) {
      return performance.now() < due.get(fence) ? this.UNSIGNALED : getSyncParameter.call(this, fence, name);
    };
    tumblebox.play();
  });
  await tab.page.getByText("Auto quality: low").waitFor();
  assertBelow(await tab.page.evaluate(() => mostQueued), 2);
  await tab.call("pause");
  await tab.page.getByText("Auto quality").waitFor({ state: "detached" });
  assert.equal((await tab.read("radiance")).width, 64);
});

Deno.test("a scene's lights are compiled into its programs, and give the picture that uniforms give", async () => {
  await using tab = await rig.open({ size: 32 });
  const lights = builtIn("shaders/engine/lights.glsl");
  const document = { params: { "gi.technique": "none" } };
  const compiledIn = await tab.draw(document, "lit");
  // Declared in another way, it stays a uniform.
  const shaders = {
    "engine/lights.glsl": lights.replace("uniform int numLights;", "uniform highp int numLights;"),
  };
  assert.notEqual(shaders["engine/lights.glsl"], lights);
  assertBelow((await tab.draw({ ...document, shaders }, "lit")).distanceTo(compiledIn), 1e-4);
});

Deno.test("leaving out the backs of the billiard room's triangles changes nothing that is seen", async () => {
  await using tab = await rig.open({
    size: 96,
    prepare: () => {
      const { enable } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.enable = function (what) {
        if (what !== this.CULL_FACE || !globalThis.drawsBacks) enable.call(this, what);
      };
    },
    at: "?paused&bare&preset=canvas",
  });
  const params = { "gi.technique": "none", "shadow.technique": "none", "billiards.mirror": true };
  for (const position of [[-1.75, 0.8, 1.75], [2.2, 1.5, -0.3], [-1.9, -0.3, -1], [1.4, 0.35, 0.9]]) {
    const depths = async (drawsBacks) => {
      await tab.page.evaluate((isOn) => globalThis.drawsBacks = isOn, drawsBacks);
      return await tab.draw({
        scene: "billiards",
        params,
        camera: { position, target: [0, 0.2, 0], fov: 90 },
      }, "depth");
    };
    const [culled, whole] = [await depths(false), await depths(true)];
    const holes = culled.map((depth, at) => Number(Math.abs(depth - whole.data[at]) > 1e-4)).mean()[0];
    assertBelow(holes, 0.002, `the share of pixels that differ from ${position}`);
  }
});
