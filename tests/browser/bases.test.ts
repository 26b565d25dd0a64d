import { useBrowser } from "../support/browser.ts";
import { assertAbove, assertBelow, assertClose, between, fc, figure, holds } from "../support/checks.ts";
import { mapOf, underSky } from "../support/panoramas.ts";
import { dot, surfacesOf } from "../support/surfaces.ts";
import { withPass } from "../support/truth.ts";

const TURNS = [-130, 37];
const spot = (toward, power) => (way) => Math.max(dot(way, toward), 0) ** power;
const lumpy = (
  way,
) => [spot([0.6, 0.8, 0], 20)(way), 0.2 + spot([0, -0.6, 0.8], 5)(way), 1 + way[0] * way[2]];
const turned = (degrees) => ([x, y, z]) => {
  const [c, s] = [Math.cos(degrees * Math.PI / 180), Math.sin(degrees * Math.PI / 180)];
  return lumpy([c * x + s * z, y, c * z - s * x]);
};

const rig = useBrowser(undefined, {
  "environments/lumpy.exr": mapOf(lumpy),
  "environments/quadratic.exr": mapOf(([x, y, z]) => [1 + y, 1 + x * z, y * y]),
  ...Object.fromEntries(TURNS.map((turn) => [`environments/${turn}.exr`, mapOf(turned(turn))])),
});

const shown = (params, name?) =>
  underSky(
    { "environment.show": "approximations", "studio.subject": "ball", ...params },
    name && { environment: `environments/${name}.exr` },
  );

Deno.test("the hundred harmonics are orthonormal", async () => {
  await using tab = await rig.open({ size: 16 });
  const values = await tab.draw(
    withPass(
      { scene: "canvas" },
      `#include "harmonics/basis.glsl"
out float values; // @size 100x4096 @format r32f
void main() {
  float index = gl_FragCoord.y, y = 1.0 - index / 2048.0, turn = 2.0 * PI * fract(index * 0.618034);
  values = harmonic(int(gl_FragCoord.x), vec3(sqrt(1.0 - y * y) * vec2(cos(turn), sin(turn)), y).xzy);
}`,
    ),
    "values",
  );
  let worst = 0;
  for (let a = 0; a < 100; a++) {
    for (let b = 0; b <= a; b++) {
      let sum = 0;
      for (let row = 0; row < values.data.length; row += 400) {
        sum += values.data[row + 4 * a] * values.data[row + 4 * b];
      }
      worst = Math.max(worst, Math.abs(4 * Math.PI * sum / 4096 - Number(a === b)));
    }
  }
  assertBelow(figure("largest departure from the identity", worst), 0.003);
});

Deno.test("rotating the coefficients equals projecting the rotated map", async () => {
  await using tab = await rig.open({ size: 16 });
  for (const turn of TURNS) {
    const projected = await tab.draw(shown({}, turn), "harmonics");
    const rotated = await tab.draw(shown({ "environment.turn": turn }, "lumpy"), "turnedHarmonics");
    const change = projected.distanceTo(await tab.read("harmonics"));
    assertBelow(figure(`error over change, turned ${turn}°`, projected.distanceTo(rotated) / change), 0.005);
  }
});

Deno.test("irradiance has its closed form, from three bands and from the whole map", async () => {
  await using tab = await rig.open({ size: 32 });
  for (const diffuse of ["harmonics", "convolved"]) {
    const params = {
      "environment.show": "nothing",
      "environment.diffuse": diffuse,
      "studio.floor": false,
      "disney.enabled": true,
      "disney.baseColor": [1, 1, 1],
      "disney.specular": 0,
    };
    const errors = (await surfacesOf(tab, shown(params, "quadratic"), "lit")).flatMap((
      { normal: [x, y, z], value },
    ) =>
      [1 + 2 * y / 3, 1 + x * z / 4, 1 / 3 + (y * y - 1 / 3) / 4].map((expected, channel) =>
        Math.abs(value[channel] - expected)
      )
    );
    assertAbove(errors.length, 100);
    assertBelow(figure(`largest error of ${diffuse}`, Math.max(...errors)), 0.01);
  }
});

Deno.test("all wavelets give the cube back, and the largest keep just their share of its energy", async () => {
  await using tab = await rig.open({ size: 16 });
  const whole = await tab.draw(shown({ "wavelets.terms": 1536 }, "lumpy"), "waveletSky");
  const cube = await tab.read("cubeSky");
  assertBelow(figure("error with all terms", whole.distanceTo(cube)), 1e-5);
  const sizes = (await tab.read("haarTerms")).data.filter((_, at) => at % 4 === 3).sort();
  await holds(
    fc.asyncProperty(between(1, 200).map(Math.round), async (terms) => {
      const error = (await tab.draw(shown({ "wavelets.terms": terms }, "lumpy"), "waveletSky")).distanceTo(
        cube,
      );
      assertClose(error * Math.sqrt(3 * 1536) / Math.hypot(...sizes.subarray(0, -terms)), 1, 1e-3);
    }),
    4,
  );
});

Deno.test("for a small bright source, wavelets have less error than as many harmonics", async () => {
  await using tab = await rig.open({ size: 16 });
  // Both are measured on the map itself, blurred to the 3° that the finer of them can hold.
  const text = `#include "environment/environment.glsl"
#include "wavelets/haar.glsl"
uniform sampler2D harmonicSky;
uniform sampler2D waveletSky;
in vec2 uv;
out vec4 errors; // @size 128x64 @format rgba32f
void main() {
  vec3 way = directionAt(uv);
  float light = lookAlong(environment, way, 3.0).g;
  vec3 wrong = vec3(texture(harmonicSky, uv).g, texelFetch(waveletSky, texelToward(way), 0).g, 0.0) - light;
  errors = vec4(wrong * wrong * length(way.xz), 1.0);
}`;
  for (const bands of [5, 10]) {
    const params = {
      "environment.map": "daylight",
      "daylight.sunSize": 10,
      "harmonics.bands": bands,
      "wavelets.terms": bands ** 2,
    };
    const [harmonics, wavelets, all] = (await tab.draw(withPass(shown(params), text), "errors")).mean().map(
      Math.sqrt,
    );
    assertBelow(
      figure(`${bands ** 2} wavelets`, wavelets / all),
      0.6 * figure(`${bands ** 2} harmonics`, harmonics / all),
    );
  }
});
