import { vec3 } from "gl-matrix";
import { cornersOf, meshOf } from "../../client/geometry/mesh.ts";
import { along, cross, difference } from "../../client/geometry/vectors.ts";
import { cornell } from "../../client/scenes/cornell/cornell.ts";
import { Random } from "../../common/random.ts";
import { useBrowser } from "../support/browser.ts";
import { assertAbove, assertBelow, assertClose, figure } from "../support/checks.ts";
import { objOf } from "../support/obj_text.ts";
import { modelScene, traced, withPass } from "../support/truth.ts";

const random = new Random(5);
const scatter = (centre, reach) => along(centre, random.direction(), reach * random.next());
/** Triangles of all sizes, and enough of them to be built in a worker. */
const SOUP = meshOf(
  Array.from({ length: 5000 }).flatMap(() => {
    const [centre, size] = [scatter([0, 0, 0], 1), 0.02 + 0.4 * random.next() ** 30];
    return [0, 1, 2].map(() => ({ position: scatter(centre, size), normal: [0, 1, 0], uv: [0, 0] }));
  }),
);

const rig = useBrowser(undefined, { "models/soup.obj": objOf([["a", SOUP]]), "models/soup.mtl": "newmtl a" });

const RANDOM_RAYS = `#include "lib/noise.glsl"
#include "path/bvh.glsl"
out vec4 origins; // @format rgba32f
out vec4 directions; // @format rgba32f
vec3 point(int seed) {
  ivec2 at = 8 * ivec2(gl_FragCoord.xy) + ivec2(0, seed);
  return 1.9 * vec3(hash(at), hash(at + ivec2(1, 0)), hash(at + ivec2(2, 0))) - 0.95;
}
void main() {
  Ray ray = Ray(point(0), normalize(point(1) * vec3(0.7, 0.3, 0.7) - vec3(0, 0.6, 0) - point(0)));
  if (gl_FragCoord.x < 1.0) ray.direction = vec3(0, -1, 0);
  origins = vec4(ray.origin, min(trace(ray).distance, 9.0));
  directions = vec4(ray.direction, isBlocked(ray, 0.8));
}`;

/** By the triangle's plane and the sides of its edges, which is not how the shader does it. */
function toTriangle({ corners, normal }, origin, direction) {
  const distance = vec3.dot(normal, difference(corners[0], origin)) / vec3.dot(normal, direction);
  if (!(distance > 0)) return Infinity;
  const point = along(origin, direction, distance);
  const isLeftOf = (a, index) =>
    vec3.dot(normal, cross(difference(corners[(index + 1) % 3], a), difference(point, a))) >= 0;
  return corners.every(isLeftOf) ? distance : Infinity;
}

function toSphere(matrix, origin, direction) {
  const offset = difference(origin, [matrix[12], matrix[13], matrix[14]]);
  const half = vec3.dot(offset, direction);
  const root = Math.sqrt(
    half ** 2 - vec3.dot(offset, offset) + Math.hypot(matrix[0], matrix[1], matrix[2]) ** 2,
  );
  return [-half - root, -half + root].find((distance) => distance > 0) ?? Infinity;
}

async function assertAsBruteForce(tab, objects) {
  const triangles = objects.filter(({ model }) => !model.isSphere).flatMap(({ model: { mesh }, matrix }) =>
    Array.from({ length: mesh.indices.length / 3 }, (_, index) => {
      const corners = cornersOf(mesh, index).map((c) =>
        matrix ? vec3.transformMat4([0, 0, 0], c, matrix) : c
      );
      return {
        corners,
        normal: cross(difference(corners[1], corners[0]), difference(corners[2], corners[0])),
      };
    })
  );
  const [origins, directions] = [await tab.read("origins"), await tab.read("directions")];
  let hits = 0;
  for (const [x, y] of origins.places()) {
    const [origin, direction] = [origins.at(x, y), directions.at(x, y)];
    const nearest = Math.min(
      triangles.reduce((least, triangle) => Math.min(least, toTriangle(triangle, origin, direction)), 9),
      ...objects.filter(({ model }) => model.isSphere).map(({ matrix }) =>
        toSphere(matrix, origin, direction)
      ),
    );
    assertClose(origin[3], nearest, 2e-4, `the distance of ray ${x}, ${y}`);
    assertClose(direction[3], Number(nearest < 0.8), 0, `the shadow of ray ${x}, ${y}`);
    hits += Number(nearest < 9);
  }
  assertAbove(figure("rays that hit, of 576", hits), 200);
}

Deno.test("either hierarchy finds what brute force does, on random rays", async () => {
  await using tab = await rig.open({ size: 24 });
  for (const split of ["sah", "median"]) {
    await tab.draw(withPass(traced(modelScene("soup.obj"), { "bvh.split": split }), RANDOM_RAYS));
    await assertAsBruteForce(tab, [{ model: { mesh: SOUP } }]);
  }
});

Deno.test("bodies that have moved are found where they are, and marbles as exact spheres", async () => {
  await using tab = await rig.open({ size: 24 });
  const params = { "cornell.marbles": true };
  await tab.draw(withPass(traced({ params }), RANDOM_RAYS), "screen", 40);
  const simulation = cornell.simulate(params);
  for (let frame = 0; frame < 40; frame++) simulation.advance(1 / 60);
  await assertAsBruteForce(tab, simulation.scene().objects);
});

Deno.test("rays visit fewer nodes with the surface area heuristic than with the median", async () => {
  await using tab = await rig.open();
  const steps = async (split) => {
    const document = { base: "bvh-steps", params: { "bvh.split": split, "path.bounces": 0 } };
    return figure(`nodes a ray, ${split}`, (await tab.draw(document, "bvhSteps")).mean()[0]);
  };
  assertBelow(await steps("sah"), 0.8 * await steps("median"));
});
