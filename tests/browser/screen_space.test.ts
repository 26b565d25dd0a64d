import { box, quad } from "../../client/geometry/shapes.ts";
import { along, difference, unit } from "../../client/geometry/vectors.ts";
import { useBrowser } from "../support/browser.ts";
import {
  assert,
  assertAbove,
  assertBelow,
  assertClose,
  between,
  fc,
  figure,
  holds,
} from "../support/checks.ts";
import { filesOf } from "../support/obj_text.ts";
import { boxOf, entryInto, isFloor, mean, meanOf, surfacesOf } from "../support/surfaces.ts";
import { errorOf, modelScene, truthOf } from "../support/truth.ts";

/** A model that is 2 across is taken to be in metres. */
const floorOf = (material) => [material, quad([0, 0, 0], [1, 0, 0], [0, 0, -1])];
const WALLS = [box([0, 0.6, -0.9], [1, 0.6, 0.1]), box([-0.9, 0.6, 0], [0.1, 0.6, 1])];
const SIGN = box([0.1, 0.5, -0.5], [0.3, 0.2, 0.02]);

const rig = useBrowser(
  undefined,
  filesOf({
    plane: [floorOf("white")],
    corner: [floorOf("white"), ...WALLS.map((wall) => ["white", wall])],
    hovering: [floorOf("white"), ["white", box([0, 0.9, 0], [0.15, 0.01, 0.15])]],
    mirror: [floorOf("mirror"), ["red", SIGN]],
    glossy: [floorOf("glossy"), ["red", box([0, 0.4, -0.5], [0.4, 0.4, 0.1])], [
      "lamp",
      quad([0, 1, 1], [0, 0.1, 0], [0.1, 0, 0]),
    ]],
  }, {
    white: "Kd 0.8 0.8 0.8",
    red: "Kd 0.8 0.05 0.05",
    mirror: "Kd 1 1 1\nPm 1\nPr 0",
    glossy: "Kd 1 1 1\nPm 1\nPr 0.3",
    lamp: "Kd 0 0 0\nKe 200 200 200",
  }),
);

const RADIUS = 0.6;

/** How each counts a blocker at a share of its radius. */
const FALLOFFS = { ssao: (share) => 1 - share, hbao: (share) => 1 - share ** 2 };

Deno.test("ssao and hbao are 1 on an open plane, from anywhere", async () => {
  await using tab = await rig.open({ size: 64 });
  await holds(
    fc.asyncProperty(between(-2, 2), between(0.3, 3), between(0.5, 3), async (x, y, z) => {
      for (const technique of ["ssao", "hbao"]) {
        const document = modelScene("plane.obj", { position: [x, y, z], target: [0, 0, 0] }, {
          "ao.technique": technique,
        });
        const open = (await surfacesOf(tab, document, "occlusion")).map(({ value }) => value[0]);
        assertAbove(open.length, 200);
        assertClose(figure(`${technique}: least on a plane`, Math.min(...open)), 1, 0.01);
      }
    }),
    4,
  );
});

Deno.test("in a corner, ssao and hbao are near ray-traced occlusion", async () => {
  await using tab = await rig.open({ size: 96 });
  const camera = { position: [1.5, 1.6, 1.7], target: [-0.5, 0.25, -0.5], fov: 40 };
  const walls = WALLS.map(boxOf);
  const ways = Array.from({ length: 128 }, (_, at) => {
    const [r, angle] = [Math.sqrt((at + 0.5) / 128), 2.399963 * at];
    return [r * Math.cos(angle), Math.sqrt(1 - r * r), r * Math.sin(angle)];
  });
  for (
    const [technique, extra] of [["ssao"], ["hbao"], ["ssao", { "ssao.shape": "sphere", "ssao.samples": 48 }]]
  ) {
    const document = modelScene("corner.obj", camera, { "ao.technique": technique, ...extra });
    const near = (await surfacesOf(tab, document, "occlusion"))
      .filter((s) => isFloor(s) && Math.max(s.position[0], s.position[2]) < -0.3);
    const traced = near.map(({ position }) =>
      1 - mean(ways.map((way) => {
        const entries = walls.map((wall) => entryInto(wall, position, along(position, way, RADIUS)));
        return FALLOFFS[technique](Math.min(...entries, 1));
      }))
    );
    assertBelow(figure(`${technique}: mean by rays`, mean(traced)), 0.8);
    const error = mean(near.map(({ value }, at) => Math.abs(value[0] - traced[at])));
    assertBelow(
      figure(`${technique} ${extra ? "in a sphere" : ""}: error in a corner`, error),
      extra ? 0.12 : 0.05,
    );
  }
});

Deno.test("what hovers far above a floor gets a halo only when asked to", async () => {
  await using tab = await rig.open({ size: 64 });
  const camera = { position: [0, 3, 0.3], target: [0, 0, 0], fov: 30 };
  for (
    const [technique, failure] of [["ssao", { "ssao.thickness": 20 }], ["hbao", { "hbao.attenuate": false }]]
  ) {
    const floor = async (params) => {
      const document = modelScene("hovering.obj", camera, { "ao.technique": technique, ...params });
      return Math.min(
        ...(await surfacesOf(tab, document, "occlusion")).filter(isFloor).map(({ value }) => value[0]),
      );
    };
    assertAbove(figure(`${technique}: darkest`, await floor({})), 0.85);
    assertBelow(figure(`${technique}: darkest in a halo`, await floor(failure)), 0.75);
  }
});

const OVER_MIRROR = { position: [0.5, 0.8, 2], target: [0, 0.1, 0], fov: 40 };

/** The floor's pixels, and whether geometry says that each mirrors the sign. */
async function mirroredIn(tab, camera, params, buffer = "reflection") {
  const floor = (await surfacesOf(tab, modelScene("mirror.obj", camera, params), buffer)).filter(isFloor);
  return floor.map((surface) => {
    const [x, y, z] = unit(difference(surface.position, camera.position));
    const beyond = along(surface.position, [x, -y, z], 10);
    return { ...surface, showsSign: entryInto(boxOf(SIGN), surface.position, beyond) < 1 };
  });
}

/** In pixels, between the middle of what was found and of where it should be. */
function offsetOf(floor) {
  const middle = (weight) =>
    [0, 1].map((axis) => mean(floor.map((s) => weight(s) * s.pixel[axis])) / mean(floor.map(weight)));
  const [found, wanted] = [middle(({ value }) => value[3]), middle(({ showsSign }) => Number(showsSign))];
  return Math.hypot(found[0] - wanted[0], found[1] - wanted[1]);
}

Deno.test("ssr: a floor mirrors a sign where geometry says, and the pyramid takes fewer steps", async () => {
  await using tab = await rig.open({ size: 256 });
  const steps = [];
  for (const pyramid of [true, false]) {
    const params = {
      "reflection.technique": "ssr",
      "ssr.pyramid": pyramid,
      "ssr.steps": 600,
      "ssr.thickness": 0.04,
    };
    const floor = await mirroredIn(tab, OVER_MIRROR, params);
    const sign = floor.filter(({ showsSign }) => showsSign);
    assertAbove(sign.length, 2000);
    assertBelow(figure("ssr: pixels from its place", offsetOf(floor)), 1.5);
    assertAbove(figure("ssr: share of the sign found", meanOf(sign, 3)), 0.9);
    assertClose(
      figure("ssr: its area over the true one", meanOf(floor, 3) * floor.length / sign.length),
      1,
      0.1,
    );
    assertAbove(meanOf(sign, 0), 5 * meanOf(sign, 2), "its red");
    steps.push(figure("ssr: steps", 100 * meanOf(await mirroredIn(tab, OVER_MIRROR, params, "ssrSteps"))));
  }
  assertBelow(steps[0], 0.25 * steps[1]);
});

Deno.test("what is off the screen is missing from ssr, and found by the voxel cone", async () => {
  await using tab = await rig.open({ size: 64 });
  const camera = { position: [0.1, 0.9, 1.2], target: [0.1, 0, 0.1], fov: 35 };
  const [screen, cone] = [
    await mirroredIn(tab, camera, { "reflection.technique": "ssr" }),
    await mirroredIn(tab, camera, { "reflection.technique": "vct", "vct.resolution": 128 }),
  ];
  assert.equal(meanOf(screen, 3), 0);
  assertAbove(
    figure("cone: share of the sign found", meanOf(cone.filter(({ showsSign }) => showsSign), 3)),
    0.7,
  );
  assertBelow(figure("cone: pixels from its place", offsetOf(cone)), 4);
});

Deno.test("a rough floor's reflection is near truth, and reuse takes out noise", async () => {
  await using tab = await rig.open({ size: 64 });
  const camera = { position: [0, 0.6, 2], target: [0, 0.2, 0], fov: 45 };
  const scene = (params) => modelScene("glossy.obj", camera, { "gi.technique": "none", ...params });
  const floor = new Set(
    (await surfacesOf(tab, scene({}), "lit")).filter(isFloor).map(({ pixel }) => `${pixel}`),
  );
  const truth = { ...await truthOf(tab, scene({}), 128, 2), counts: (x, y) => floor.has(`${x},${y}`) };
  const error = async (name, params, frames = 16) =>
    figure(`rough floor, ${name}`, errorOf(await tab.draw(scene(params), "radiance", frames), truth));
  const none = await error("none", {});
  assertBelow(await error("ssr", { "reflection.technique": "ssr" }), 0.3 * none);
  assertBelow(await error("cone", { "reflection.technique": "vct" }), 0.6 * none);
  const once = { "reflection.technique": "ssr", "taa.enabled": false };
  assertBelow(
    await error("one frame", once, 1),
    await error("without reuse", { ...once, "reuse.neighbours": 0 }, 1),
  );
});
