/** The document's lights, in both renderers. */
import { join } from "node:path";
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, assertClose, figure, WANTS_FIGURES } from "../support/checks.ts";
import { clampToFloor } from "../support/floor.ts";
import { hasReferences, REFERENCES } from "../support/references.ts";
import { custom, DIRECT, FLOOR, floorAt, referenceScene } from "../support/scenes.ts";
import { decodePfm, errorOf, traced, truthOf } from "../support/truth.ts";

const rig = useBrowser();
const SUN = { type: "sun", direction: [0.6, -0.8, 0], intensity: 2 };
const saturate = (x) => Math.min(Math.max(x, 0), 1);

/** The irradiance on the floor, by the formulas of docs/scenes.md. */
function irradiance({ type, position, direction, intensity, range = Infinity, cone }, point) {
  if (type === "sun") return -intensity * direction[1];
  const d = Math.hypot(...position.map((x, axis) => x - point[axis]));
  const [inner, outer] = (cone ?? []).map((angle) => Math.cos(angle * Math.PI / 180));
  const spot = cone ? saturate((position[1] / d - outer) / (inner - outer)) ** 2 : 1;
  return intensity * position[1] / d ** 3 * saturate(1 - (d / range) ** 4) * spot;
}

const grid = (count, fields) =>
  Array.from(
    { length: count },
    (_, at) => ({
      type: "point",
      position: [at % 6 * 0.6 - 1.5, 1, Math.floor(at / 6) * 0.6 - 1],
      ...fields,
    }),
  );

Deno.test("each kind of light meets its closed form in both renderers", async () => {
  await using tab = await rig.open({ size: 32, prepare: clampToFloor });
  const cases = {
    sun: [SUN],
    point: [{ type: "point", position: [0.3, 1.5, 0], intensity: 3 }],
    "point with a radius and a range": [{
      type: "point",
      position: [0, 1.5, 0],
      intensity: 3,
      radius: 0.2,
      range: 2.5,
    }],
    spot: [{ type: "spot", position: [0, 2, 0], direction: [0, -1, 0], intensity: 5, cone: [15, 40] }],
    "twenty-two lights": [...grid(21, { intensity: 0.3, range: 2 }), SUN],
  };
  for (const [name, lights] of Object.entries(cases)) {
    const document = custom([FLOOR], lights, { ...DIRECT, "shadow.resolution": 256 });
    for (const [renderer, each, frames] of [["raster", document, 1], ["path", traced(document), 16]]) {
      const picture = await tab.draw(each, "radiance", frames);
      const expected = picture.map((_, at) => {
        const point = floorAt((at >> 2) % 32, at >> 7, 32);
        return 0.5 / Math.PI * lights.reduce((sum, light) => sum + irradiance(light, point), 0);
      });
      const error = picture.shrunk(4).distanceTo(expected.shrunk(4)) / expected.mean()[0];
      assertBelow(figure(`${name}, ${renderer}: RMS error over the mean`, error), 0.01);
    }
  }
});

Deno.test("every shadow technique shadows a sun, a point and a spot, and so do lights past the fourth", async () => {
  await using tab = await rig.open({ size: 48 });
  // Each of these sends the shadow of the ball at (0, 1, 0) to (1, 0, 0), (-1, 0, 0) or (0, 0, 1).
  const dark = { type: "point", position: [3, 3, 3], intensity: 0 };
  const lights = [
    { type: "sun", direction: [1, -1, 0], color: [1, 0, 0] },
    { type: "point", position: [2, 3, 0], intensity: 10, color: [0, 1, 0] },
    dark,
    dark,
    {
      type: "spot",
      position: [0, 3, -2],
      direction: [0, -1, 1],
      cone: [35, 40],
      intensity: 10,
      color: [0, 0, 1],
    },
  ];
  const objects = [FLOOR, { shape: "sphere", position: [0, 1, 0], scale: 0.6 }];
  const open = await tab.draw(custom(objects, lights, { ...DIRECT, "shadow.technique": "none" }), "lit");
  for (const technique of ["hard", "pcf", "pcss", "vssm", "msm", "sdf"]) {
    const lit = await tab.draw(custom(objects, lights, { ...DIRECT, "shadow.technique": technique }), "lit");
    [[36, 24], [12, 24], [24, 12]].forEach(([x, y], shadowed) => {
      for (const channel of [0, 1, 2]) {
        const fraction = lit.at(x, y)[channel] / open.at(x, y)[channel];
        assertClose(
          fraction,
          Number(channel !== shadowed),
          0.15,
          `${technique}: light ${channel} in shadow ${shadowed}`,
        );
      }
    });
  }
});

Deno.test("cascades are finer than one map, and do not swim", async () => {
  await using tab = await rig.open({ size: 64 });
  const objects = [{ ...FLOOR, scale: 200 }, {
    shape: "box",
    position: [-3, 4, 0],
    rotation: [0, 30, 0],
    scale: [2, 0.01, 2],
  }];
  const params = { ...DIRECT, "shadow.technique": "hard", "shadow.resolution": 512, "cascades.lambda": 1 };
  // The camera moves by whole pixels, so a shadow that holds still is the same picture, shifted.
  const shifted = (pixels, more) => {
    const x = pixels / 16;
    const camera = {
      position: [x, 3.99, 0],
      target: [x, 0, 0],
      fov: 2 * Math.atan(2 / 3.99) * 180 / Math.PI,
    };
    return tab.draw(custom(objects, [SUN], { ...params, ...more }, camera), "visibility");
  };
  const swimming = async (more) => {
    const [before, after] = [await shifted(0, more), await shifted(3, more)];
    return [...before.places()].filter(([x, y]) => x < 60 && before.at(x + 3, y)[0] !== after.at(x, y)[0])
      .length;
  };
  assertBelow(figure("pixels that change as the camera moves", await swimming({})), 2);
  assertAbove(figure("the same without snapping", await swimming({ "cascades.stable": false })), 10);

  const [cos, sin] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)];
  const wrongPixels = (picture) =>
    [...picture.places()].filter(([column, row]) => {
      const [x, , z] = floorAt(column, row, 64);
      return picture.at(column, row)[0] !==
        Number(Math.max(Math.abs(cos * x - sin * z), Math.abs(sin * x + cos * z)) > 1);
    }).length;
  const [four, one] = [wrongPixels(await shifted(0)), wrongPixels(await shifted(0, { "cascades.count": 1 }))];
  assertBelow(figure("wrong pixels with four cascades, over those with one", four / one), 0.4);
});

Deno.test("the daylight sky's sun casts shadows, and gives the light that truth finds in the map", async () => {
  await using tab = await rig.open({ size: 32 });
  const params = {
    ...DIRECT,
    "environment.map": "daylight",
    "environment.turn": 40,
    "daylight.skyGain": 0,
    "daylight.elevation": 45,
  };
  const document = custom(
    [FLOOR, { shape: "box", position: [-1, 1, 0], scale: [0.8, 0.02, 0.8] }],
    [],
    params,
  );
  const [picture, truth] = [await tab.draw(document, "radiance"), await truthOf(tab, document, 16, 1)];
  assertBelow(picture.at(16, 16)[0], 0.02 * picture.at(28, 4)[0], "the shadow");
  assertBelow(
    figure("error under daylight", errorOf(picture.shrunk(4), { picture: truth.picture.shrunk(4) })),
    0.05,
  );
});

Deno.test("an object that glows lights the scene, and shadows another light", async () => {
  await using tab = await rig.open({ size: 32 });
  const lamp = {
    shape: "sphere",
    position: [-0.75, 1, 0],
    scale: 0.8,
    material: { baseColor: 0, emission: [0, 0, 4] },
  };
  const lit = await tab.draw(custom([FLOOR, lamp], [{ ...SUN, color: [1, 0, 0] }], DIRECT), "lit");
  const d = Math.hypot(0.75 + floorAt(16, 16, 32)[0], 1, floorAt(16, 16, 32)[2]);
  assertBelow(lit.at(16, 16)[0], 0.01, "the sun's light in the lamp's shadow");
  assertClose(lit.at(16, 16)[2] / (0.5 * 4 * 0.4 ** 2 / d ** 3), 1, 0.02, "the lamp's light");
});

Deno.test("a sun and a dozen shadowed points are near truth", async () => {
  await using tab = await rig.open({ size: 48 });
  const objects = [
    FLOOR,
    ...["box", "sphere", "cone", "torus"].map((shape, at) => ({
      shape,
      position: [at * 1.3 - 2, 0.5, at % 2],
    })),
  ];
  const points = grid(12, { intensity: 0.6 }).map((light) => ({
    ...light,
    position: [2 * light.position[0], 1.6, 4 * light.position[2] + 3],
  }));
  const document = custom(objects, [SUN, ...points], {}, {
    position: [3, 2.6, 4],
    target: [0, 0.4, 0],
    fov: 38,
  });
  const [picture, truth] = [
    await tab.draw(document, "radiance", 12),
    await truthOf(tab, document, WANTS_FIGURES ? 512 : 128),
  ];
  assertBelow(figure("error with thirteen lights", errorOf(picture, truth)), 0.12);
});

Deno.test("Cycles draws the same two scenes", { ignore: !hasReferences }, async () => {
  const side = WANTS_FIGURES ? 128 : 64;
  await using tab = await rig.open({ size: side });
  for (const [name, samples] of [["sunlit", 32], ["glass", 192]]) {
    const cycles = decodePfm(Deno.readFileSync(join(REFERENCES, "scenes", `${name}.pfm`))).shrunk(8);
    const { picture, counts } = await truthOf(tab, referenceScene(name), samples);
    const block = side / 16;
    const isDark = (x, y) =>
      [...Array(block ** 2).keys()].every((at) =>
        counts(x * block + at % block, y * block + Math.floor(at / block))
      );
    const against = (ours) => errorOf(ours.shrunk(block), { picture: cycles, counts: isDark });
    assertBelow(
      figure(`${name}, path traced, against Cycles`, against(picture)),
      WANTS_FIGURES ? 0.02 : 0.035,
    );
    if (name !== "sunlit") continue;
    assertBelow(
      figure("sunlit, rasterised", against(await tab.draw(referenceScene(name), "radiance", 12))),
      0.1,
    );
  }
});

Deno.test("moving an object or a light compiles nothing", async () => {
  await using tab = await rig.open({ size: 16 });
  const at = (x) =>
    custom([FLOOR, { shape: "knot", position: [x, 0.5, 0], scale: [1, 1 + x, 1] }], [
      SUN,
      ...grid(1, { position: [x, 2, 0] }),
    ]);
  const before = await tab.draw(at(0));
  assert.equal(await tab.linksDuring(() => tab.draw(at(1))), 0);
  assertAbove(before.distanceTo(await tab.read("screen")), 0.01);
});
