import { KHRDracoMeshCompression, KHRTextureBasisu } from "@gltf-transform/extensions";
import draco from "draco3dgltf/draco3dgltf.js";
import { join } from "node:path";
import { CHECKOUT } from "../../server/checkout.ts";
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove, assertBelow, assertClose, figure } from "../support/checks.ts";
import { clampToFloor } from "../support/floor.ts";
import { glbWith, hills, pngOf, SLIDING } from "../support/gltf.ts";
import { button, CANVAS_PAGE, sees } from "../support/page.ts";
import { Picture } from "../support/picture.ts";
import { hasReferences, REFERENCES } from "../support/references.ts";
import { custom, DIRECT, FLOOR, floorAt } from "../support/scenes.ts";
import { modelScene, traced } from "../support/truth.ts";

const KHRONOS = join(REFERENCES, "gltf");
const ANSWERS = hasReferences ? JSON.parse(Deno.readTextFileSync(join(KHRONOS, "albedo.json"))) : {};

const textured = (bytes, type) => ({ document, material }) =>
  material.setBaseColorTexture(document.createTexture().setImage(bytes).setMimeType(type));
const files = {
  ...Object.fromEntries(
    Object.keys(ANSWERS).map((
      name,
    ) => [`models/${name}.glb`, Deno.readFileSync(join(KHRONOS, `${name}.glb`))]),
  ),
  "models/draco.glb": await glbWith(
    ({ document }) => document.createExtension(KHRDracoMeshCompression).setRequired(true),
    4,
    { "draco3d.encoder": await draco.createEncoderModule({}) },
  ),
  // Its upper half is red, and its lower half blue.
  "models/ktx2.glb": await glbWith((parts) => {
    parts.document.createExtension(KHRTextureBasisu).setRequired(true);
    textured(Deno.readFileSync(join(CHECKOUT, "tests/fixtures/textures/halves.ktx2")), "image/ktx2")(parts);
  }),
  "models/leaf.glb": await glbWith((parts) => {
    textured(Deno.readFileSync(join(CHECKOUT, "tests/fixtures/textures/left_half.png")), "image/png")(parts);
    parts.material.setAlphaMode("MASK");
  }),
  "models/hills.glb": await hills(72),
  "models/leaf.obj":
    "mtllib leaf.mtl\nusemtl m\nv -.5 0 .5\nv .5 0 .5\nv .5 0 -.5\nv -.5 0 -.5\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4",
  "models/leaf.mtl": "newmtl m\nKd 1 1 1\nmap_d mask.png",
  "models/mask.png": await pngOf(64, (x) => Array(3).fill(Number(x < 32))),
};
for (const [name, slide] of Object.entries(SLIDING)) files[`models/${name}.glb`] = await glbWith(slide);
const rig = useBrowser(undefined, files);

/** What stands 1 m up casts its shadow 1 m along -z, which is up the picture. */
const SUN = { type: "sun", direction: [0, -1, -1], angle: 0 };
const overFloor = (model, more = {}) =>
  custom([FLOOR, { model: `models/${model}`, position: [0, 1, 0], ...more }], [SUN], DIRECT);

/** The area and the mean x of what is dark on the floor, in the upper part of the picture. */
function shadowIn(picture) {
  const open = picture.at(1, 1)[0];
  const darkness = [...picture.places()].filter(([, y]) => y >= 0.68 * picture.height)
    .map(([x, y]) => [floorAt(x, y, picture.width)[0], 1 - picture.at(x, y)[0] / open]).filter(([, dark]) =>
      dark > 0.3
    );
  return {
    area: darkness.length * (4 / picture.width) ** 2,
    x: darkness.reduce((sum, [x]) => sum + x, 0) / darkness.length,
  };
}

Deno.test(
  "eleven of Khronos's files have the albedo that Blender gives them",
  { ignore: !hasReferences },
  async () => {
    await using tab = await rig.open({ size: 256 });
    for (const [name, { camera, seconds, albedo }] of Object.entries(ANSWERS)) {
      const params = {
        ...DIRECT,
        "shadow.technique": "none",
        "softbox.irradiance": 0,
        "motionBlur.enabled": false,
      };
      await tab.call("load", { version: 1, ...modelScene(`${name}.glb`, camera, params) });
      await tab.call("simulate", seconds);
      const { data } = new Picture(await tab.read("albedo")).shrunk(16);
      const sum = (values) => values.reduce((a, b) => a + b);
      const error = sum(albedo.map((value, at) => Math.abs(data[at] - value))) / sum(albedo);
      assertBelow(figure(`${name} against Blender`, error), 0.05);
    }
  },
);

Deno.test("a node, a morph and a skin move the picture, its velocity, its shadow and truth alike", async () => {
  await using tab = await rig.open({ size: 64 });
  for (const name of Object.keys(SLIDING)) {
    const document = overFloor(`${name}.glb`);
    for (const each of [traced(document, { "path.bounces": 1 }), document]) {
      await tab.call("load", { version: 1, ...each });
      await tab.call("simulate", 2.75); // The clip loops after 2 s.
      await tab.call("step", 2);
      assertClose(shadowIn(await tab.read("radiance")).x, 0.75 + 2 / 60, 0.04, `the shadow of ${name}`);
    }
    // From 3 m away the picture is 3 m wide.
    assertClose((await tab.read("velocity")).at(48, 32)[0], 1 / 60 / 3, 2e-4, `the velocity of ${name}`);
  }
  const still = await tab.draw(overFloor("skin.glb", { animation: false }), "radiance", 30);
  assertClose(shadowIn(still).x, 0, 0.04, "the shadow without a clip");
});

Deno.test("a cut-out has its holes in the picture, its shadow and truth", async () => {
  await using tab = await rig.open({ size: 64, prepare: clampToFloor });
  for (const model of ["leaf.glb", "leaf.obj"]) {
    const document = overFloor(model);
    for (
      const each of [
        document,
        { ...document, params: { ...DIRECT, "shadow.technique": "hard" } },
        traced(document, { "path.bounces": 1 }),
      ]
    ) {
      assertClose(shadowIn(await tab.draw(each, "radiance", 2)).x, -0.25, 0.04, model);
      const albedo = await tab.read("albedo");
      assertClose(albedo.at(26, 32)[0], 1, 0.01, "the leaf");
      assertClose(albedo.at(38, 32)[0], 0.5, 0.01, "the floor through its hole");
    }
  }
});

Deno.test("Draco and KTX2 load, from this server alone", async () => {
  await using tab = await rig.open({ size: 48 });
  const albedoOf = (model) =>
    tab.draw(custom([{ model: `models/${model}`, scale: 2 }], [SUN], DIRECT), "albedo");
  assertClose((await albedoOf("draco.glb")).mean()[3], 0.25, 0.01);
  const halves = await albedoOf("ktx2.glb");
  assertAbove(halves.at(24, 30)[0] - halves.at(24, 30)[2], 0.9, "red, above");
  assertAbove(halves.at(24, 18)[2] - halves.at(24, 18)[0], 0.9, "blue, below");
});

Deno.test("260,000 triangles with 25 maps load with progress, can be cancelled, and each has its own map", async () => {
  await using tab = await rig.open({ ...CANVAS_PAGE, size: 40 });
  await tab.draw({ scene: "studio", params: DIRECT });
  await tab.page.getByRole("combobox", { name: "Model" }).selectOption("models/hills.glb");
  await tab.until(() => document.querySelector("progress")?.value > 0);
  await button(tab, "Cancel").dispatchEvent("click");
  await sees(tab, "Loading hills.glb was cancelled.");
  assert.equal((await tab.call("document")).model, undefined);

  const scene = custom([{ model: "models/hills.glb", scale: 0.8 }], [SUN], DIRECT);
  const albedo = await tab.draw(scene, "albedo");
  for (let tile = 0; tile < 25; tile++) {
    const [red] = albedo.at(4 + 8 * (tile % 5), 36 - 8 * Math.floor(tile / 5));
    assertClose(red, ((tile / 24 + 0.055) / 1.055) ** 2.4, 0.015, `hill ${tile}`);
  }
});
