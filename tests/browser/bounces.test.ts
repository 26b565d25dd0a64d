import { box, icosphere, quad } from "../../client/geometry/shapes.ts";
import { cross, difference, mixed } from "../../client/geometry/vectors.ts";
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, assertClose, figure } from "../support/checks.ts";
import { trianglesOf } from "../support/models.ts";
import { filesOf } from "../support/obj_text.ts";
import { boxOf, isFloor, meanOf, surfacesOf } from "../support/surfaces.ts";
import { errorOf, modelScene, truthOf } from "../support/truth.ts";

const BALL = icosphere(1);
const LAMP = ["lamp", quad([-0.6, 1.9, 0], [0.1, 0, 0], [0, 0, 0.1])];
const floorOf = (material) => [material, quad([0, 0, 0], [1, 0, 0], [0, 0, -1])];

const rig = useBrowser(
  undefined,
  filesOf({
    ball: [["white", BALL]],
    amber: [floorOf("amber"), ["amber", box([0.5, 0.2, 0.3], [0.1, 0.2, 0.1])], LAMP],
    wall: [floorOf("white"), ["red", box([0.95, 0.5, 0], [0.05, 0.5, 1])], LAMP],
    divided: [floorOf("white"), ["white", quad([0, 2, 0], [1, 0, 0], [0, 0, 1])], [
      "white",
      box([0, 1, 0], [0.01, 1, 1]),
    ], LAMP],
  }, {
    white: "Kd 0.8 0.8 0.8",
    red: "Kd 0.8 0.05 0.05",
    amber: "Kd 0.8 0.4 0.1",
    lamp: "Kd 0 0 0\nKe 200 200 200",
  }),
);

/** The cells of a cube whose slices lie eight to a row. */
const cellsOf = (atlas, side) =>
  [...atlas.places()].map(([x, y]) => ({
    cell: [x % side, y % side, 8 * Math.floor(y / side) + Math.floor(x / side)],
    value: atlas.at(x, y),
  }));

/** The exact area in each unit cell, by cutting a polygon at the planes between them. */
function addAreas(areas: Map<string, number>, polygon) {
  const [low, high] = boxOf({ positions: polygon.flat() });
  const axis = [0, 1, 2].find((axis) => Math.floor(low[axis] + 1e-9) + 1 < high[axis] - 1e-9);
  if (axis === undefined) {
    const spokes = polygon.map((corner) => difference(corner, polygon[0]));
    const area = spokes.slice(2).reduce(
      (sum, spoke, at) => sum + Math.hypot(...cross(spoke, spokes[at + 1])) / 2,
      0,
    );
    const key = `${mixed(low, high, 0.5).map(Math.floor)}`;
    return areas.set(key, (areas.get(key) ?? 0) + area);
  }
  const plane = Math.floor(low[axis] + 1e-9) + 1;
  for (const side of [-1, 1]) {
    addAreas(
      areas,
      polygon.flatMap((from, at) => {
        const to = polygon[(at + 1) % polygon.length];
        const [a, b] = [from, to].map((corner) => side * (corner[axis] - plane));
        return [...a >= 0 ? [from] : [], ...a * b < 0 ? [mixed(from, to, a / (a - b))] : []];
      }),
    );
  }
}

Deno.test("vct: the voxels hold the area that clipping the triangles gives", async () => {
  await using tab = await rig.open({ size: 16 });
  const side = 32;
  const sums = cellsOf(
    await tab.draw(modelScene("ball.obj", undefined, { "vct.resolution": side }), "voxelSums"),
    side,
  );

  const [low, high] = boxOf(BALL);
  const [centre, size] = [mixed(low, high, 0.5), Math.max(...difference(high, low)) / (side - 2)];
  const areas = new Map();
  for (const { corners } of trianglesOf(BALL)) {
    addAreas(areas, corners.map((corner) => difference(corner, centre).map((x) => x / size + side / 2)));
  }
  const pairs = sums.map(({ cell, value }) => ({ exact: areas.get(`${cell}`) ?? 0, found: value[3] }));
  const total = (of) => pairs.reduce((sum, pair) => sum + of(pair), 0);
  const area = total(({ exact }) => exact);
  assertClose(
    figure("vct: area of all voxels over the exact one", total(({ found }) => found) / area),
    1,
    0.005,
  );
  assertBelow(
    figure("vct: error of a voxel's area", total(({ exact, found }) => Math.abs(exact - found)) / area),
    0.22,
  );
  assertAbove(figure("vct: voxels half full", total(({ exact }) => Number(exact > 0.5))), 500);
  assert.equal(total(({ exact, found }) => Number(exact > 0.5 && found === 0)), 0, "missing");
  assertBelow(
    figure("vct: share of area in empty voxels", total(({ exact, found }) => exact ? 0 : found) / area),
    0.002,
  );
});

Deno.test("rsm: an empty room is near truth with one bounce", async () => {
  await using tab = await rig.open({ size: 48 });
  const room = (params) => ({ params: { "tumbler.count": 0, ...params } });
  const truth = await truthOf(tab, room({}), 256, 2);
  const error = async (technique) =>
    figure(
      `${technique}: error`,
      errorOf(await tab.draw(room({ "gi.technique": technique }), "radiance", 8), truth),
    );
  assertBelow(await error("rsm"), 0.08);
  assertAbove(await error("none"), 0.25);
});

Deno.test("rsm and lpv leak through a wall that stops vct's light", async () => {
  await using tab = await rig.open({ size: 48 });
  const camera = { position: [2.5, 0.8, 0], target: [0.5, 1.8, 0], fov: 40 };
  const onCeiling = async (technique) => {
    const surfaces = await surfacesOf(
      tab,
      modelScene("divided.obj", camera, { "gi.technique": technique }),
      "indirect",
    );
    return figure(
      `${technique}: light behind a wall`,
      meanOf(surfaces.filter(({ normal }) => normal[1] < -0.9)),
    );
  };
  const stopped = await onCeiling("vct");
  for (const technique of ["rsm", "lpv"]) assertAbove(await onCeiling(technique), 2 * stopped, technique);
});

Deno.test("lpv: light spreads a cell a step, stays bounded, and keeps its colour", async () => {
  await using tab = await rig.open({ size: 16 });
  const after = async (steps, side = 16) => {
    const params = { "gi.technique": "lpv", "lpv.resolution": side, "lpv.steps": steps };
    return cellsOf(await tab.draw(modelScene("amber.obj", undefined, params), "lpvRed"), side);
  };
  const isLit = ({ value }) => value.some((coefficient) => coefficient !== 0);
  const sources = (await after(0)).filter(isLit).map(({ cell }) => cell);
  const stepsTo = (cell) =>
    Math.min(...sources.map((source) => difference(cell, source).reduce((sum, x) => sum + Math.abs(x), 0)));
  for (const steps of [1, 2, 5]) {
    const cells = await after(steps);
    assert.equal(Math.max(...cells.filter(isLit).map(({ cell }) => stepsTo(cell))), steps);
    assert.ok(cells.filter(({ cell }) => stepsTo(cell) <= steps).every(isLit), `a gap after ${steps} steps`);
  }

  const [early, late, last] = [
    meanOf(await after(2, 8)),
    meanOf(await after(96, 8)),
    meanOf(await after(128, 8)),
  ];
  assertAbove(late, 1.5 * early);
  assertClose(figure("lpv: light after 128 steps over 96", last / late), 1, 0.01);
  for (const [buffer, share] of [["lpvGreen", 1 / 2], ["lpvBlue", 1 / 8]]) {
    assertClose(
      figure(`${buffer} over its share of red`, (await tab.read(buffer)).mean()[0] / last / share),
      1,
      0.02,
    );
  }
});

Deno.test("ssdo: a white floor reddens beside a red wall, while that is on the screen", async () => {
  await using tab = await rig.open({ size: 64 });
  const redness = async (camera, from, to, params = { "gi.technique": "ssdo" }) => {
    const floor = (await surfacesOf(tab, modelScene("wall.obj", camera, params), "lit"))
      .filter((s) =>
        isFloor(s) && s.position[0] > from && s.position[0] < to && Math.abs(s.position[2]) < 0.3
      );
    return meanOf(floor, 0) / meanOf(floor, 2);
  };
  const facing = { position: [-2, 1.4, 0], target: [0.4, 0.2, 0], fov: 55 };
  const away = { position: [0.85, 1, 0], target: [0.4, 0, 0], fov: 50 };
  assertAbove(figure("ssdo: red over blue beside the wall", await redness(facing, 0.6, 0.85)), 1.12);
  assertClose(figure("ssdo: 1.3 m from it", await redness(facing, -0.7, -0.4)), 1, 0.005);
  assertClose(figure("ssdo: with the wall out of sight", await redness(away, 0.6, 0.85)), 1, 0.005);
});

Deno.test("every kind of indirect light is nearer truth than none, and vct is nearest", async () => {
  await using tab = await rig.open({ size: 48 });
  const truth = await truthOf(tab, {}, 96);
  const errors = [];
  for (const technique of ["vct", "lpv", "rsm", "ssdo", "none"]) {
    const picture = await tab.draw({ params: { "gi.technique": technique } }, "radiance", 8);
    errors.push(figure(`${technique}: error`, errorOf(picture, truth)));
  }
  assert.deepEqual(errors, errors.toSorted((a, b) => a - b));
  assertBelow(errors.at(-2), 0.95 * errors.at(-1));
});
