import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, assertClose, figure, WANTS_FIGURES } from "../support/checks.ts";
import { errorOf, truthOf } from "../support/truth.ts";

const rig = useBrowser();

const RADIUS = 0.028575;
const DIRECT = { "gi.technique": "none", "bloom.technique": "none", quality: "high" };
const room = (rest, params = {}) => ({ scene: "billiards", ...rest, params: { ...DIRECT, ...params } });

Deno.test("a ball under two lamps casts two shadows where geometry puts them, in both renderers", async () => {
  await using tab = await rig.open({ size: 96 });
  const [ball, reach, height] = [[0.1, 0.3], 0.08, 0.8];
  const camera = {
    position: [ball[0], height, ball[1]],
    target: [ball[0], 0, ball[1]],
    fov: 2 * Math.atan(reach / height) * 180 / Math.PI,
  };
  const lamps = { "lamps.sofa": 0, "lamps.bar": 0 };
  const table = (balls, params) =>
    room({ camera, game: { balls: [[-0.8, -0.3], ...balls] } }, { ...lamps, ...params });
  const placeOf = (x, y) => [ball[0] + reach * ((x + 0.5) / 48 - 1), ball[1] - reach * ((y + 0.5) / 48 - 1)];
  /** How far the line from a point of the cloth to a pendant passes from the ball's centre, in radii. */
  const missBy = ([x, z], lamp) => {
    const [way, toBall] = [[lamp - x, 1.05, -z], [ball[0] - x, RADIUS, ball[1] - z]];
    const along = way.reduce((sum, c, axis) => sum + c * toBall[axis], 0) / Math.hypot(...way);
    return Math.sqrt(Math.hypot(...toBall) ** 2 - along ** 2) / RADIUS;
  };
  const isCloth = ([x, z]) => Math.hypot(x - ball[0], z - ball[1]) > 1.1 * RADIUS;
  const strengthOf = ([x, z], lamp) => Math.hypot(lamp - x, 1.05, z) ** -3;

  for (
    const [name, params, frames] of [["raster", {}, 1], ["path", {
      renderer: "path",
      "path.bounces": 1,
    }, 32]]
  ) {
    const [bare, shaded] = [
      await tab.draw(table([], params), "radiance", frames),
      await tab.draw(table([ball], params), "radiance", frames),
    ];
    const shareIn = (where) => {
      const pixels = (x, y) => isCloth(placeOf(x, y)) && where(placeOf(x, y));
      return shaded.mean(pixels)[1] / bare.mean(pixels)[1];
    };
    for (const [lamp, other] of [[-0.5, 0.5], [0.5, -0.5]]) {
      const left = strengthOf(ball, other) / (strengthOf(ball, lamp) + strengthOf(ball, other));
      const found = shareIn((place) => missBy(place, lamp) < 0.8 && missBy(place, other) > 1.2);
      assertClose(
        figure(`${name}: light in the shadow from x = ${lamp}, less the closed form`, found - left),
        0,
        0.05,
      );
    }
    const beside = shareIn((place) => Math.min(missBy(place, -0.5), missBy(place, 0.5)) > 1.25);
    assertClose(figure(`${name}: light beside the shadows`, beside), 1, 0.02);
  }
});

/** Draws truth, and returns what measures the rasteriser against it. */
async function directLightGauge(tab, view, samples) {
  const truth = await truthOf(tab, room(view), samples, 1);
  return async (params = {}) =>
    errorOf(await tab.draw(room(view, { "light.bounced": 0, ...params }), "radiance", 12), truth);
}

Deno.test("the rasteriser's direct light is within 8% of truth with one bounce", async () => {
  await using tab = await rig.open({ size: 160 });
  // So small a picture of the whole room would be mostly edges.
  const camera = { position: [0.2, 0.75, 0.45], target: [0.6, 0, 0], fov: 40 };
  const onTable = await directLightGauge(tab, { camera }, 96);
  assertBelow(figure("error of direct light", await onTable()), 0.08);
  if (!WANTS_FIGURES) return;
  await tab.call("resize", 600, 400);
  const inRoom = await directLightGauge(tab, {}, 640);
  figure("the same over the whole room", await inRoom());
  assertBelow(figure("with pcss", await inRoom({ "shadow.technique": "pcss" })), 0.08);
});

Deno.test("a shot runs in both renderers, shows in the mirror, and redraws nothing that is fixed", async () => {
  await using tab = await rig.open({
    size: 64,
    prepare: () => {
      const { postMessage } = Worker.prototype;
      globalThis.jobs = 0;
      Worker.prototype.postMessage = function (...args) {
        globalThis.jobs++;
        postMessage.apply(this, args);
      };
    },
  });
  // The red 3 lies behind the camera, which sees nothing but the glass.
  const camera = { position: [0.6, 0.06, 0], target: [0.8, 0.04, 0], fov: 16 };
  const game = { balls: [[0.4, -0.3], null, null, [0.4, 0]], shot: { aim: 90, speed: 0.8 } };
  const mirror = { "billiards.mirror": true, "mirror.turn": 0, "mirror.along": 0.8 };
  const redIn = ({ data }) =>
    data.filter((red, at) => at % 4 === 0 && red > 0.05 && red > 4 * data[at + 1]).length;
  const jobs = () => tab.page.evaluate(() => globalThis.jobs);

  for (const renderer of ["raster", "path"]) {
    const before = redIn(await tab.draw(room({ camera, game }, { ...mirror, renderer }), "radiance", 1));
    assertAbove(figure(`${renderer}: red pixels in the mirror`, before), 40);
    const built = await jobs();
    await tab.call("simulate", 0.6);
    await tab.call("set", "cue.aim", 30);
    await tab.call("step", 6);
    assertAbove((await tab.call("bodies"))[3].position[2], 0.15);
    assertBelow(redIn(await tab.read("radiance")), before / 10);
    const ms = Object.fromEntries((await tab.call("passes")).map(({ name, ms }) => [name, ms]));
    if (renderer === "raster") assert.deepEqual([ms["fixed shadows"], ms["shadow map"] > 0], [0, true]);
    else {
      assert.equal(await jobs(), built, "hierarchies asked of the worker");
      await tab.call("set", "table.width", 1.1);
      await tab.call("step", 1);
      assertAbove(await jobs(), built, "hierarchies asked for, with a new table");
    }
  }
});
