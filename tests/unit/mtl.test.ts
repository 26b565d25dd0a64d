import { zipSync } from "fflate";
import { materialOf } from "../../client/assets/models/appearance.ts";
import { Finder } from "../../client/assets/models/finder.ts";
import { mapsByName } from "../../client/assets/models/map_names.ts";
import { splitMapLine } from "../../client/assets/models/map_options.ts";
import { parseMtl } from "../../client/assets/models/mtl.ts";
import { sourceOf } from "../../client/assets/models/sources.ts";
import { decodeTga } from "../../client/assets/models/tga.ts";
import { DEFAULT_PBR } from "../../client/scene/material.ts";
import { formatProblem, InputError } from "../../common/problem.ts";
import { assert, assertClose, fc, holds } from "../support/checks.ts";
import { encodeAs, load, modelFiles, tga, TRIANGLE } from "../support/models.ts";

const using = (name, library = "lib.mtl") => `mtllib ${library}\n${TRIANGLE}usemtl ${name}\nf 1 2 3\n`;
const albedos = ({ parts }) => parts.map(({ material }) => material.albedo[0]);
const material = (lines, maps = {}) =>
  materialOf(parseMtl("a", encodeAs("utf-8", `newmtl a\n${lines}`))[0], maps);

function finderOf(...paths) {
  const sources = modelFiles(Object.fromEntries(paths.map((path) => [path, ""]))).map(sourceOf);
  return new Finder(sources[0], sources);
}

Deno.test("a material is plain Lambert unless it asks for more", () => {
  for (const lines of ["", "Ks 0 0 0\nNs 90", "Ks 1 1 1\nillum 1", "Ks 1\nillum 0", "Ke 0 0 0\nillum 2"]) {
    assert.deepEqual(material(`Kd 0.1 0.2 0.3\n${lines}`), { albedo: [0.1, 0.2, 0.3] });
  }
  assert.deepEqual(material("Kd 0\nKe 17 12 4"), { albedo: [0, 0, 0], emission: [17, 12, 4] });
  assert.deepEqual(material("Ks 0.3 0.3 0.3\nNs 30").pbr, {
    ...DEFAULT_PBR,
    specular: 0.3,
    roughness: 0.5,
  });
  const mirror = material("Kd 0.01\nKs 0.9\nNs 1000\nillum 5");
  assert.deepEqual([mirror.albedo[0], mirror.pbr.metallic], [0.9, 1]);
  assert.deepEqual(
    material("illum 1\nNs 9\nPr 0.2\nPm 0.3\nPs 0.4\nPc 0.5\nPcr 0.6\naniso 7\nanisor 0.8").pbr,
    {
      ...DEFAULT_PBR,
      ...{ roughness: 0.2, metallic: 0.3, sheen: 0.4, clearcoat: 0.5, clearcoatGloss: 0.4 },
      ...{ anisotropic: 1, anisotropyRotation: 0.8 },
    },
  );
});

Deno.test("values suit the maps that multiply them, and those that are missing", () => {
  const lines = "Kd 0 0 0\nNs 500\nPs 0.5\nPm 0\nmap_Kd a\nmap_Pr a\nmap_Pm a\nmap_Ps a\nmap_Ke a";
  const maps = { albedo: "a", roughness: "b", metallic: "c", sheen: "d", emission: "e" };
  assert.deepEqual(material(lines, maps), {
    albedo: [1, 1, 1],
    emission: [1, 1, 1],
    pbr: { ...DEFAULT_PBR, roughness: 1, metallic: 1, sheen: 0.5 },
    maps,
  });
  const { emission, pbr } = material(lines);
  assert.deepEqual([emission, pbr.metallic], [undefined, 0]);
  assertClose(pbr.roughness, 0.25, 0.01);
  assert.deepEqual(material("Kd 0.5\nmap_Kd a", { albedo: "a" }).albedo, [0.5, 0.5, 0.5]);
  assert.deepEqual(material("Kd 0.5", { albedo: "a" }).albedo, [1, 1, 1]);
});

Deno.test("names match between any two encodings", async () => {
  // 表 ends in a backslash's byte in Shift JIS, and 木 in GBK is also valid UTF-8.
  const names = {
    gbk: ["木", "红色 材质"],
    shift_jis: ["表", "金属", "ガラス"],
    "windows-1252": ["é", "Größe"],
  };
  for (const [legacy, [...used]] of Object.entries(names)) {
    const obj = used.map((name) => using(name, `${used[0]}.mtl`)).join("");
    const mtl = used.map((name, index) => `newmtl ${name}\nKd ${index / 4}\n`).join("");
    for (const objEncoding of [legacy, "utf-8", "utf-16le"]) {
      for (const mtlEncoding of [legacy, "utf-8", "utf-16be"]) {
        const model = await load({
          "a.obj": encodeAs(objEncoding, obj),
          [`${used[0].normalize("NFD")}.MTL`]: encodeAs(mtlEncoding, mtl),
        });
        assert.deepEqual([albedos(model), model.warnings], [used.map((_, index) => index / 4), []]);
      }
    }
  }
});

Deno.test("each material is one part, under the closest of its names", async () => {
  const names = ["Red", "red", "Material #2", "Material #3", "OLD  OAK # a comment", "old_oak", "Red\0", ""];
  const model = await load({
    "a.obj": names.map((name) => using(name, "one.mtl two words.mtl")).join(""),
    "one.mtl": "newmtl red\nKd 0.1\nnewmtl Red\nKd 0.2\nnewmtl Material #2\nKd 0.3",
    "two words.mtl": "newmtl red\nKd 0.9\nnewmtl old oak\nKd 0.4",
  });
  assert.deepEqual(albedos(model), [0.2, 0.1, 0.3, 0.7, 0.4, 0.7]);
  assert.deepEqual(model.parts.map(({ model }) => model.mesh.indices.length / 3), [2, 1, 1, 1, 2, 1]);
  assert.deepEqual(model.warnings.map(({ line }) => line), [23]);
});

Deno.test("what is missing is a warning with its place, and what is malformed is an error", async () => {
  const model = await load({
    "m/a.obj": using("wood", "old.mtl") + "usemtl steel\nf 1 2 3",
    "m/A.mtl": "newmtl wood\nKd 0.2\nmap_Kd C:\\art\\oak.png\nmap_Pr bad.tga\nnewmtl unused\nmap_Kd b.png",
    "m/bad.tga": "not an image",
  });
  assert.ok(model.warnings.every(({ isWarning }) => isWarning));
  assert.deepEqual(model.warnings.map(formatProblem), [
    'm/a.obj:1: The material library "old.mtl" was not found.',
    'm/a.obj:7: The material "steel" is not defined, so it is grey.',
    'm/A.mtl:3: The texture "C:\\art\\oak.png" was not found.',
    'm/A.mtl:4: "bad.tga" is not a TGA image of a known kind.',
  ]);
  assert.deepEqual([albedos(model), model.parts[0].material.maps], [[0.2, 0.7], undefined]);
  await assert.rejects(
    load({ "a.obj": using("a"), "lib.mtl": "newmtl a\nKd 1 red 0" }),
    { name: "InputError", message: 'lib.mtl:2: Found "red", but wanted a number.' },
  );
});

Deno.test("a map's options are told from its file name", () => {
  const cases = {
    "-bm 0.5 old wall.png": ["old wall.png", { bumpScale: 0.5 }],
    "-s 2 3 1 -o .5 -0.25 -clamp on 1 a.png": ["1 a.png", { scale: [2, 3], offset: [0.5, -0.25] }],
    "-bm 2 01 b.png": ["01 b.png", { bumpScale: 2 }],
    "-mm 0 1 -imfchan g -s 4 2.png": ["2.png", { channel: 1, scale: [4, 1] }],
    "a b.jpg -bm 3": ["a b.jpg", { bumpScale: 3 }],
    "-side.png": ["-side.png", {}],
  };
  for (const [line, [path, options]] of Object.entries(cases)) {
    assert.deepEqual(splitMapLine(line), { path, options: { ...splitMapLine("").options, ...options } });
  }
});

Deno.test("files are found by the paths of their author's computer, but not in another model's folder", () => {
  const finder = finderOf(
    ...[
      "m/a/a.obj",
      "m/a/x.png",
      "m/a/Maps/x.png",
      "m/a/Maps/e\u0301 1.JPG",
      "m/all/y.png",
      "m/b/b.obj",
      "m/b/z.png",
    ],
  );
  const cases = {
    "./x.png": "m/a/x.png",
    "maps\\\\X.PNG": "m/a/Maps/x.png",
    "C:\\Users\\me\\maps\\x.png": "m/a/Maps/x.png",
    "/home/me/x.png": "m/a/x.png",
    '"É 1.jpg"': "m/a/Maps/e\u0301 1.JPG",
    "y.dds": "m/all/y.png",
    "..\\b\\z.png": "m/b/z.png",
    "z.png": undefined,
  };
  for (const [name, path] of Object.entries(cases)) {
    assert.equal(finder.findImage([name], finder.obj)?.path, path);
  }
});

Deno.test("maps are found by their file names, for the material or the model that they name", () => {
  const found = (paths, materials = [""]) =>
    mapsByName(finderOf(...paths), materials.map((name) => [name]))
      .map((set) => Object.fromEntries(Object.entries(set).map(([kind, { path }]) => [kind, path])));
  for (
    const names of [
      ["albedo", "normal", "metallic", "roughness", "ao"],
      [
        "Metal_BaseColor",
        "Metal_Normal_OpenGL",
        "Metal_Metalness",
        "Metal_Roughness",
        "Metal_AmbientOcclusion",
      ],
      ["diff", "nor_gl", "metal", "rough", "ao"].map((kind) => `textures/rough_metal_02_${kind}_4k`),
    ]
  ) {
    const [albedo, normal, metallic, roughness, occlusion] = names.map((name) => `m/${name}.png`);
    assert.deepEqual(found(["m/a.obj", "m/cacao.png", occlusion, albedo, normal, metallic, roughness]), [
      { albedo, normal, metallic, roughness, occlusion },
    ]);
  }
  assert.deepEqual(found(["a.obj", "rock.obj", "rock_albedo.png", "far/albedo.png"]), [{}]);
  assert.deepEqual(found(["rock.obj", "a.obj", "rock_albedo.png"]), [{ albedo: "rock_albedo.png" }]);
  assert.deepEqual(found(["car.obj", "car_Tyre_diffuse.png"], ["tyre", "glass"]), [
    { albedo: "car_Tyre_diffuse.png" },
    {},
  ]);
});

Deno.test("a zip may have folders, junk and names in any encoding, and only what is used is unpacked", async () => {
  for (
    const [encoding, name] of [["utf-8", "材质"], ["gbk", "材质"], ["shift_jis", "表"], ["windows-1252", "é"]]
  ) {
    // fflate writes only UTF-8, so an ASCII name is overwritten, which leaves it unmarked.
    const nameBytes = encodeAs(encoding, name);
    const stand = "@".repeat(nameBytes.length);
    const zip = zipSync({
      "__MACOSX/top/._a.obj": new Uint8Array(4096),
      "top/": new Uint8Array(),
      "top/a.OBJ": encodeAs("utf-8", using("a", `sub\\${name}.mtl`)),
      [`top/sub/${stand}.mtl`]: encodeAs("utf-8", "newmtl a\nKd 0.25"),
      "top/unused.png": new Uint8Array(9999),
    });
    const text = new TextDecoder("windows-1252").decode(zip);
    for (const { index } of text.matchAll(/(?<=sub\/)@+\.mtl/g)) zip.set(nameBytes, index);
    zip[text.indexOf("unused.png") + "unused.png".length] = 0xff;
    const model = await load({ "a.zip": zip });
    assert.deepEqual([albedos(model), model.warnings], [[0.25], []]);
  }
});

Deno.test("a zip that cannot be used says why", async () => {
  const zip = zipSync({ "in/a.obj": encodeAs("utf-8", "v 1") });
  await assert.rejects(load({ "a.zip": zip }), /InputError: a\.zip\/in\/a\.obj:1: Found the end/);
  await assert.rejects(load({ "a.zip": zip.subarray(0, 60) }), /InputError: a\.zip:1: .*cannot be unzipped/);
  await assert.rejects(load({ "a.zip": zipSync({ "a.txt": zip }) }), /InputError: a\.zip:1: .*no .*\.obj/);
  await assert.rejects(load({ "a.zip": zipSync({ "a.fbx": zip }) }), /a\.fbx:1: .*Export the model as glTF/);

  const bomb = zipSync({ "a.obj": [new Uint8Array(1 << 20), { level: 0 }] });
  const directory = bomb.length - 22 - 46 - "a.obj".length;
  new DataView(bomb.buffer).setUint32(directory + 24, 900 << 20, true);
  await assert.rejects(load({ "a.zip": bomb }), /unpacks to 900 MB, but wanted at most 400 MB/);
});

Deno.test("TGA is read in each of its kinds and orders", () => {
  const [red, blue] = [[255, 0, 0, 255], [0, 0, 255, 255]];
  const files = [
    tga({}, [0, 0, 255, 0, 0, 255, 255, 0, 0]),
    tga({ bits: 32, order: 0x28 }, [255, 0, 0, 0, 0, 0, 255, 0, 0, 0, 255, 0]),
    tga({ type: 10 }, [0x81, 0, 0, 255, 0, 255, 0, 0]),
    tga({ bits: 16 }, [0, 0x7c, 0, 0x7c, 31, 0]),
    tga({ type: 9, bits: 8, palette: 2 }, [255, 0, 0, 0, 0, 255, 2, 1, 1, 0]),
  ];
  for (const file of files) {
    file[14] = 3;
    assert.deepEqual([...decodeTga("a", file).data], [...red, ...red, ...blue]);
    assert.throws(() => decodeTga("a", file.subarray(0, -1)), /ends before/);
  }
  const grey = tga({ type: 3, bits: 8, width: 2, order: 0x10 }, [7, 9]);
  assert.deepEqual([...decodeTga("a", grey).data], [9, 9, 9, 255, 7, 7, 7, 255]);
  holds(fc.property(fc.constantFrom(...files), fc.nat(17), fc.nat(255), (file, at, byte) => {
    try {
      decodeTga("a", file.with(at, byte));
    } catch (error) {
      assert.ok(error instanceof InputError, error);
    }
  }));
});
