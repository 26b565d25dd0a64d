import { vec3 } from "gl-matrix";
import { definitionOf, NO_ASSETS } from "../../client/app/document/describe.ts";
import { orientationOf, rotationOf } from "../../client/scenes/custom/pose.ts";
import { parseDocument } from "../../common/document.ts";
import { SHAPES } from "../../common/objects.ts";
import { assert, assertClose, between, fc, holds } from "../support/checks.ts";
import { trianglesOf } from "../support/models.ts";

const sceneOf = (objects, scene = "custom") => definitionOf({ scene, objects }, undefined, NO_ASSETS);
const trianglesIn = (spec) =>
  sceneOf([spec]).describe({}).objects.flatMap(({ model: { mesh }, matrix }) =>
    trianglesOf(mesh).map(({ corners }) => corners.map((corner) => vec3.transformMat4([], corner, matrix)))
  );
const volumeOf = (spec) =>
  trianglesIn(spec).reduce((sum, [a, b, c]) => sum + vec3.dot(a, vec3.cross([], b, c)) / 6, 0);

Deno.test("each shape is centred and as wide as the unit cube, and the solids have their volumes", () => {
  for (const shape of SHAPES) {
    const corners = trianglesIn({ shape }).flat();
    const ends = [0, 1, 2].map((axis) =>
      [Math.min, Math.max].map((end) => corners.reduce((found, p) => end(found, p[axis]), 0))
    );
    assertClose(Math.max(...ends.flat().map(Math.abs)), 0.5, 0.01, shape);
    if (shape !== "knot") { for (const [low, high] of ends) assertClose(low + high, 0, 0.01, shape); }
  }
  const volumes = {
    box: 1,
    sphere: Math.PI / 6,
    cylinder: Math.PI / 4,
    cone: Math.PI / 12,
    torus: 2 * Math.PI ** 2 * 0.35 * 0.15 ** 2,
  };
  for (const [shape, volume] of Object.entries(volumes)) {
    assertClose(volumeOf({ shape }) / volume, 1, 0.02, shape);
  }
});

Deno.test("an object is scaled, turned about x, y and z, and then moved; a mirrored one keeps its outside", async () => {
  const triple = (part) => fc.tuple(part, part, part);
  const factor = fc.oneof(between(0.1, 3), between(-3, -0.1));
  await holds(
    fc.property(
      triple(factor),
      triple(between(-180, 180)),
      triple(between(-5, 5)),
      (scale, rotation, position) => {
        const turns = [vec3.rotateX, vec3.rotateY, vec3.rotateZ];
        const turned = (point) =>
          turns.reduce((p, turn, axis) => turn([], p, [0, 0, 0], rotation[axis] * Math.PI / 180), point);
        const expected = vec3.add([], turned([0.5 * scale[0], -0.5 * scale[1], 0]), position);
        const [corners] = trianglesIn({ shape: "triangle", scale, rotation, position });
        assert.ok(corners.some((corner) => vec3.distance(corner, expected) < 1e-5));
        assertClose(
          volumeOf({ shape: "box", scale, rotation }),
          Math.abs(scale[0] * scale[1] * scale[2]),
          1e-4,
        );
        const again = orientationOf(rotationOf(orientationOf(rotation)));
        assert.ok(vec3.distance(vec3.transformQuat([], [1, 2, 3], again), turned([1, 2, 3])) < 0.01);
      },
    ),
  );
});

Deno.test("a wrong object or light is named, with what it should be", () => {
  const cases = [
    [{ objects: [{ shape: "ball" }] }, /"objects.0.shape".*one of "plane"/],
    [{ objects: [{ shape: "box", model: "a.glb" }] }, /either a shape or a model/],
    [{ objects: [{ shape: "box", scale: [1, 0, 1] }] }, /"objects.0.scale"/],
    [{ objects: [{ shape: "box", material: { basecolour: 1 } }] }, /Did you mean "baseColor"/],
    [{ objects: [{ shape: "box", body: { mas: 1 } }] }, /Did you mean "mass"/],
    [{ lights: [{ type: "sun", position: [0, 0, 0] }] }, /"lights.0".*"position"/],
    [{ lights: [{ type: "lamp" }] }, /"sun", "point" or "spot"/],
    [{ lights: [{ type: "spot", cone: [40, 20] }] }, /the inner, then the outer/],
    [{ lights: Array(257).fill({ type: "point" }) }, /at most 256/],
  ];
  for (const [fields, cause] of cases) assert.throws(() => parseDocument({ version: 1, ...fields }), cause);
  assert.throws(() => sceneOf([{ shape: "box" }], "canvas"), /The canvas has no objects/);
});

Deno.test("a dynamic body falls freely, comes to rest on a fixed one, and its fork does the same", async () => {
  const definition = sceneOf([
    { shape: "plane", scale: 8, body: "fixed" },
    { name: "ball", shape: "sphere", position: [0, 3, 0], body: "dynamic" },
  ]);
  await definition.prepare();
  const simulation = definition.simulate({});
  simulation.advance(0.5);
  assert.partialDeepStrictEqual(simulation.bodies()[1], { kind: "object", name: "ball", radius: 0.5 });
  assertClose(simulation.bodies()[1].position[1], 3 - 9.81 * 0.5 ** 2 / 2, 0.01);
  const fork = simulation.fork();
  for (const each of [simulation, fork]) each.advance(4);
  assertClose(simulation.scene().objects[1].matrix[13], 0.5, 0.005);
  assert.deepEqual(fork.bodies(), simulation.bodies());
});
