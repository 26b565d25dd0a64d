import * as esbuild from "esbuild";
import { launchBrowser } from "../../server/browser.ts";
import { CHECKOUT } from "../../server/checkout.ts";
import { assert, assertClose } from "../support/checks.ts";
import { tga } from "../support/models.ts";

const SQUARE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nusemtl a\nf 1/1 2/2 3/3\n";
const rig = {};

Deno.test.beforeAll(async () => {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: CHECKOUT,
    stdin: {
      contents: 'export * from "./load.ts"; export * from "./bitmaps.ts";',
      resolveDir: `${CHECKOUT}/client/assets/models`,
    },
    bundle: true,
    external: ["./gltf/gltf.ts"],
    write: false,
    globalName: "loader",
  });
  await esbuild.stop();
  rig.browser = await launchBrowser();
  const page = await rig.browser.newPage();
  const started = page.waitForEvent("worker");
  await page.evaluate((script) => {
    globalThis.worker = new Worker(URL.createObjectURL(new Blob([script])));
  }, outputFiles[0].text);
  rig.worker = await started;
});
Deno.test.afterAll(() => rig.browser?.close());

/** Loads in a worker. A file is text, bytes, or a PNG given as `{ rows }` of colours from the top down. */
function load(contents) {
  return rig.worker.evaluate(async (contents) => {
    const blobOf = (file) => {
      if (!file.rows) return new Blob([typeof file === "string" ? file : new Uint8Array(file)]);
      const canvas = new OffscreenCanvas(file.width ?? 1, file.height ?? file.rows.length);
      const context = canvas.getContext("2d");
      file.rows.forEach((color, y) => {
        context.fillStyle = `rgb(${color})`;
        context.fillRect(0, y, canvas.width, canvas.height);
      });
      return canvas.convertToBlob();
    };
    const files = [];
    for (const [path, file] of Object.entries(contents)) {
      const blob = await blobOf(file);
      files.push({ path, bytes: blob.size, source: URL.createObjectURL(blob) });
    }
    const { parts, images, warnings } = await loader.loadModel(files[0].path, files, () => {});
    const described = [...images].map(([name, { pixels, isColor }]) => {
      const { width, height } = pixels;
      const data = width * height < 1000 ? loader.pixelsOf(pixels).data : [];
      const rows = Array.from({ length: data.length / 4 / width }, (_, y) => 4 * y * width)
        .map((at) => [...data.subarray(at, at + 3)]);
      return [name, { width, height, isColor, rows }];
    });
    const [{ material, model }] = parts;
    return { material, uvs: [...model.mesh.uvs], images: Object.fromEntries(described), warnings };
  }, contents);
}

Deno.test("named maps are decoded bottom up, shared, placed and taken from their channel", async () => {
  const { material, uvs, images, warnings } = await load({
    "a.obj": SQUARE,
    "a.mtl":
      "newmtl a\nmap_Kd -s 2 3 -o 0.5 0 a.png\nmap_Ke a.png\nmap_Pr -imfchan g a.png\nao b.tga\nnorm c.png",
    "a.png": { rows: [[10, 20, 30], [40, 50, 60]] },
    "b.tga": [...tga({ type: 3, bits: 8, height: 2, order: 0x20 }, [1, 2])],
    "c.png": "not an image",
  });
  const { albedo, emission, roughness, occlusion, normal } = material.maps;
  assert.deepEqual([albedo, emission, normal], ["modelMap0", "modelMap0", undefined]);
  assert.deepEqual([images[albedo].isColor, images[albedo].rows], [true, [[40, 50, 60], [10, 20, 30]]]);
  assert.deepEqual([images[roughness].isColor, images[roughness].rows.map(([red]) => red)], [false, [
    50,
    20,
  ]]);
  assert.deepEqual(images[occlusion].rows, [[2, 2, 2], [1, 1, 1]]);
  assert.deepEqual(uvs, [0.5, 0, 2.5, 0, 0.5, 3]);
  assert.deepEqual(warnings.map(({ file, line }) => [file, line]), [["a.mtl", 6]]);
});

Deno.test("a bump map of heights becomes normals, and one of normals stays", async () => {
  const bumped = (rows) =>
    load({ "a.obj": SQUARE, "a.mtl": "newmtl a\nmap_Bump -bm 400 b.png", "b.png": { rows } });
  // The surface rises along v at 45 degrees, so its normal leans the other way.
  const slope = await bumped([255, 128, 0].map((grey) => [grey, grey, grey]));
  slope.images.modelMap0.rows[1].forEach((value, axis) => assertClose(value, [127.5, 37, 218][axis], 1));
  assert.deepEqual((await bumped([[100, 140, 250]])).images.modelMap0.rows, [[100, 140, 250]]);
});

Deno.test("maps beside a model without an MTL are used, and shrunk to the limit", async () => {
  const flat = { rows: [[128, 128, 255]] };
  const { material, images } = await load({
    "a.obj": SQUARE,
    "albedo.png": { ...flat, width: 4096, height: 64 },
    ...Object.fromEntries(["normal", "metallic", "roughness", "ao"].map((kind) => [`${kind}.png`, flat])),
  });
  assert.deepEqual(Object.keys(material.maps), ["albedo", "normal", "metallic", "roughness", "occlusion"]);
  assert.deepEqual([material.albedo, material.pbr.metallic, material.pbr.roughness], [[1, 1, 1], 1, 1]);
  assert.deepEqual([images.modelMap0.width, images.modelMap0.height], [2048, 32]);
});

Deno.test("many maps are shrunk to fit together", async () => {
  const names = Array.from({ length: 17 }, (_, index) => `m${index}`);
  const { images } = await load({
    "a.obj": SQUARE + names.map((name) => `usemtl ${name}\nf 1/1 2/2 3/3\n`).join(""),
    "a.mtl": names.map((name) => `newmtl ${name}\nmap_Kd ${name}.png\n`).join(""),
    ...Object.fromEntries(
      names.map((name) => [`${name}.png`, { rows: [[9, 9, 9]], width: 2048, height: 2048 }]),
    ),
  });
  assert.deepEqual(Object.values(images).map(({ width }) => width), names.map(() => 1024));
});
