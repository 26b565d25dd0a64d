/** TAA, motion blur, bloom and tone mapping. */
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, assertClose, figure } from "../support/checks.ts";
import { project } from "../support/picture.ts";

const rig = useBrowser();

/** Anti-aliasing averages light as it is seen, so it is judged the same way. */
const compressed = (picture) => picture.map((value) => value / (1 + value));

/** A document whose lit picture is this expression of `p`, the pixel's place. */
const painted = (expression, params) => ({
  params: { "taa.enabled": false, "gi.technique": "none", ...params },
  shaders: {
    "pipeline/lighting/lambert.frag":
      `out vec4 lit;\nvoid main() { vec2 p = gl_FragCoord.xy; lit = vec4(vec3(${expression}), 1); }`,
  },
});

Deno.test("TAA at rest approaches a supersampled picture", async () => {
  await using tab = await rig.open({ size: 512 });
  const params = { "gi.technique": "none" };
  const single = { params: { ...params, "taa.enabled": false } };
  const truth = compressed(await tab.draw(single, "radiance")).shrunk(4);
  await tab.call("resize", 128, 128);
  const error = async (document, frames) =>
    compressed(await tab.draw(document, "radiance", frames)).distanceTo(truth);
  const [aliased, early, settled] = [
    await error(single, 1),
    await error({ params }, 2),
    await error({ params }, 48),
  ];
  assertBelow(figure("error with TAA", settled), 0.6 * figure("error without TAA", aliased));
  assertBelow(settled, early);
  assertAbove(await error({ params: { ...params, "taa.jitter": false } }, 48), 1.5 * settled);
});

Deno.test("TAA leaves no trail behind a marble, unless its cures are off", async () => {
  await using tab = await rig.open();
  const scene = {
    "cornell.marbles": true,
    "marble.color": [0, 1, 0],
    "tumbler.count": 0,
    "gi.technique": "none",
    "shadow.technique": "none",
  };
  const trail = async (params) => {
    const empty = await tab.draw(
      { params: { ...scene, ...params, "cornell.marbles": false } },
      "radiance",
      12,
    );
    const earlier = await tab.draw({ params: { ...scene, ...params } }, "velocity", 9);
    await tab.call("step", 3);
    const [now, radiance] = [await tab.read("velocity"), await tab.read("radiance")];
    const moves = (picture, x, y) => Math.abs(picture.at(x, y)[0] ?? 0) > 0;
    const isClear = (x, y) =>
      [-2, -1, 0, 1, 2].every((dx) => [-2, -1, 0, 1, 2].every((dy) => !moves(now, x + dx, y + dy)));
    return compressed(radiance).distanceTo(
      compressed(empty),
      (x, y) => moves(earlier, x, y) && isClear(x, y),
    );
  };
  const [cured, uncured] = [await trail({}), await trail({ "taa.clip": false })];
  assertBelow(figure("error where marbles were three frames ago", cured), 0.008);
  assertAbove(figure("the same without clipping", uncured), 5 * cured);
});

Deno.test("velocity is the marble's motion on the screen, and blur spreads past its edge", async () => {
  await using tab = await rig.open({ size: 256 });
  const params = {
    "cornell.marbles": true,
    "marble.count": 1,
    "marble.radius": 0.15,
    "marble.minSpeed": 4,
    "motionBlur.shutter": 50,
    "taa.enabled": false,
  };
  await tab.draw({ params }, "screen", 1);
  const place = async () => (await tab.call("bodies")).at(-1).position;
  const from = await place();
  await tab.call("step", 1);
  const to = await place();
  const [velocity, sharp, blurred] = [
    await tab.read("velocity"),
    await tab.read("radiance"),
    await tab.read("blurred"),
  ];
  const moved = project(to).map((share, axis) => share - project(from)[axis]);
  moved.forEach((share, axis) => assertClose(velocity.near(to)[axis], share, 0.1 * Math.hypot(...moved)));

  const isMarble = (x, y) => velocity.at(x, y)[0] !== 0;
  const smeared = [...sharp.places()].filter(([x, y]) =>
    !isMarble(x, y) && Math.abs(sharp.at(x, y)[0] - blurred.at(x, y)[0]) > 0.01
  );
  assertAbove(smeared.length, 20);
  for (const [x, y] of smeared) {
    assertBelow(Math.hypot(x - 256 * project(to)[0], y - 256 * project(to)[1]), 40);
  }
});

Deno.test("the pyramid's bloom moves a tenth of the light, and makes none", async () => {
  await using tab = await rig.open({ size: 256 });
  const bloom = await tab.draw(painted("distance(p, vec2(128)) < 4.0 ? 100.0 : 0.0"), "bloom");
  assertClose(bloom.mean()[0] / (await tab.read("radiance")).mean()[0], 0.1, 0.002);
  assertClose(bloom.mean()[3], 0.1, 1e-4);
  const profile = [0, 4, 8, 16, 24].map((step) => bloom.at(64 + step, 64)[0]);
  assert.deepEqual(profile, profile.toSorted((a, b) => b - a));
  assertAbove(profile.at(-1), 0);
});

Deno.test("the Gaussian bloom has a Gaussian's profile, above its threshold only", async () => {
  await using tab = await rig.open();
  const bloom = await tab.draw(
    painted("floor(p / 4.0) == vec2(16) ? 101.0 : 0.9", { "bloom.technique": "gaussian" }),
    "bloom",
  );
  for (const [x, y] of [[1, 0], [2, 2], [0, 4]]) {
    assertClose(bloom.at(16 + x, 16 + y)[0] / bloom.at(16, 16)[0], Math.exp(-(x * x + y * y) / 8), 0.003);
  }
  assert.equal(bloom.at(21, 16)[0], 0);
});

Deno.test("the screen exposes, tone-maps and encodes", async () => {
  await using tab = await rig.open({ size: 32 });
  const screen = await tab.draw(painted("0.25", { "screen.exposure": 1, "screen.curve": "reinhard" }));
  assertClose(screen.mean()[0], (0.5 / 1.5) ** (1 / 2.2), 0.001);
});

Deno.test("one NaN stays one pixel", async () => {
  await using tab = await rig.open({ size: 64 });
  const nan = "p == vec2(32.5) ? uintBitsToFloat(0x7fc00000u + uint(p.x)) : 0.5";
  await tab.call("load", { version: 1, ...painted(nan, { "taa.enabled": true }) });
  await tab.call("step", 8);
  const screen = await tab.read("screen");
  assert.match((await tab.call("problems"))[0].message, /leaves NaN in 1 pixel of lit/);
  assertClose(screen.at(36, 32)[0], screen.at(4, 4)[0], 0.01);
  assertAbove(screen.at(4, 4)[0], 0.5);
});
