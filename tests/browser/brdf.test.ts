import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, assertClose, figure } from "../support/checks.ts";
import { SIDE, surprise } from "../support/chi_square.ts";
import { withPass } from "../support/truth.ts";

const rig = useBrowser();

const FIELDS = [
  ...["metallic", "roughness", "specular", "specularTint", "subsurface", "anisotropic", "anisotropyRotation"],
  ...["sheen", "sheenTint", "clearcoat", "clearcoatGloss"],
];
const PRELUDE = `#include "engine/brdf/disney_sampling.glsl"
#include "lib/noise.glsl"
in vec2 uv;
int rolls = 0;
float chance() { return hash(ivec2(gl_FragCoord.xy) * ivec2(32, 1) + ivec2(rolls++, 0)); }
SurfaceData material(vec3 baseColor, bool matte, ${FIELDS.map((name) => `float ${name}`)}) {
  SurfaceData s = lambertSurface(baseColor);
  s.isLambert = matte;
  ${FIELDS.map((name) => `s.${name} = ${name};`).join(" ")}
  return s;
}
`;

/** The canvas has the least else to draw. */
const probing = (text, params = {}) => withPass({ scene: "canvas", params }, PRELUDE + text);

Deno.test("the Disney BRDF is reciprocal, for random materials and directions", async () => {
  await using tab = await rig.open();
  const there = await tab.draw(
    probing(`out vec4 there; // @format rgba32f
out vec4 back; // @format rgba32f
void main() {
  SurfaceData m = material(vec3(chance(), chance(), chance()), false, ${Array(11).fill("chance()")});
  vec3 v = sphericalDirection(chance(), chance()), l = sphericalDirection(chance(), chance());
  there = vec4(disneyBrdf(m, v, l), 1.0);
  back = vec4(disneyBrdf(m, l, v), 1.0);
}`),
    "there",
  );
  const back = await tab.read("back");
  assertAbove(there.mean()[0], 0.05);
  const worst = there.data.reduce(
    (most, value, at) => Math.max(most, Math.abs(value / back.data[at] - 1)),
    0,
  );
  assertBelow(figure("largest relative difference between f(v, l) and f(l, v)", worst), 1e-3);
});

/** Each pixel draws one direction, and gives the density at another: z runs up the picture, and the turn across. */
const SAMPLING =
  `uniform vec4 finish; // @param (0, 0.5, 0, 0) [0, 1] Metallic, roughness, anisotropic, clearcoat.
uniform bool isLambert; // @param false
out vec4 drawn; // @format rgba32f
void main() {
  SurfaceData m = material(vec3(0.3, 0.2, 0.1), isLambert, finish.x, finish.y, 0.5, 0.0, 0.3, finish.z, 0.0, 0.5, 0.5, finish.w, 0.1);
  vec3 v = sphericalDirection(0.6, 0.1);
  vec3 l = sampleBsdf(m, v, chance(), vec2(chance(), chance())).wi;
  drawn = vec4(fract(atan(l.y, l.x) / (2.0 * PI)), l.z, bsdfPdf(m, v, sphericalDirection(uv.y, uv.x)), l.z > 0.0);
}`;

Deno.test("directions are drawn with the density that is claimed, by the chi-square test", async () => {
  await using tab = await rig.open({ size: SIDE });
  const cases = {
    "Lambert": { "probe.isLambert": true },
    "paint": {},
    "brushed metal": { "probe.finish": [1, 0.45, 0.8, 0] },
    "varnish": { "probe.finish": [0.5, 0.9, 0, 1] },
    "every lobe even": {
      "probe.finish": [0.5, 0.5, 0, 1],
      "lobes.cosine": false,
      "lobes.ggx": false,
      "lobes.clearcoat": false,
    },
  };
  const drawn = {};
  for (const [name, params] of Object.entries(cases)) {
    drawn[name] = await tab.draw(probing(SAMPLING, params), "drawn");
    assertBelow(
      figure(`chi-square of ${name}, in deviations`, surprise(drawn[name], drawn[name], 2 * Math.PI)),
      3,
    );
  }
  assertAbove(surprise(drawn.paint, drawn.varnish, 2 * Math.PI), 10, "the test's answer to a wrong density");
});

Deno.test("at roughness 0 a metal is a perfect mirror", async () => {
  await using tab = await rig.open({ size: 8 });
  const mirrored = await tab.draw(
    probing(`out vec4 mirrored; // @format rgba32f
void main() {
  SurfaceData m = material(vec3(1.0), false, 1.0, ${Array(10).fill("0.0")});
  BsdfSample s = sampleBsdf(m, vec3(0.6, 0.0, 0.8), chance(), vec2(chance(), chance()));
  mirrored = vec4(s.wi, s.weight.r);
}`),
    "mirrored",
  );
  mirrored.data.forEach((value, at) => assertClose(value, [-0.6, 0, 0.8, 1][at % 4], 1e-6));
});

Deno.test("Sobol's sequence has Joe and Kuo's points", async () => {
  await using tab = await rig.open();
  const points = await tab.draw(
    probing(`#include "path/sobol.glsl"
out vec4 points; // @format rgba32f
void main() {
  uvec4 first, second;
  sobolPoint(uint(gl_FragCoord.x), first, second);
  points = vec4(gl_FragCoord.y < 1.0 ? first : second) / 65536.0;
}`),
    "points",
  );
  assert.deepEqual(
    [0, 1, 2, 3, 4].map((index) => points.at(index, 0).slice(0, 3)),
    [[0, 0, 0], [0.5, 0.5, 0.5], [0.75, 0.25, 0.25], [0.25, 0.75, 0.75], [0.375, 0.375, 0.625]],
  );
  assert.deepEqual([...points.at(122, 0), ...points.at(122, 1)].map((x) => 128 * x), [
    113,
    37,
    87,
    97,
    77,
    123,
    111,
    57,
  ]);
});
