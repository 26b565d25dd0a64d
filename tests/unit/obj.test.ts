import { loadModel } from "../../client/assets/models/load.ts";
import { Scanner } from "../../client/assets/models/scanner.ts";
import { LIMITS } from "../../common/limits.ts";
import { InputError } from "../../common/problem.ts";
import { assert, assertAbove, assertBelow, assertClose, between, fc, holds } from "../support/checks.ts";
import { encodeAs, load, measure, TRIANGLE, trianglesOf } from "../support/models.ts";
import { terrain } from "../support/terrain.ts";

const meshOf = async (text) => (await load({ "a.obj": text })).parts[0].model.mesh;
const normalsOf = ({ normals, indices }) =>
  [...indices].map((vertex) =>
    [...normals.subarray(3 * vertex, 3 * vertex + 3)].map((c) => +c.toFixed(3) + 0)
  );

function assertSound({ parts, bounds }) {
  assert.ok([...bounds.min, ...bounds.max].every(Number.isFinite));
  for (const mesh of parts.flatMap(({ model }) => [model.mesh, model.coarse])) {
    assert.ok(Object.values(mesh).every((values) => values.every(Number.isFinite)));
    assert.ok(mesh.indices.length > 0 && mesh.indices.every((vertex) => 3 * vertex < mesh.positions.length));
    for (const normal of normalsOf(mesh)) assertClose(Math.hypot(...normal), 1, 2e-3, "a normal's length");
  }
}

Deno.test("numbers are read in every form in which they are printed", () => {
  const forms = [
    String,
    (x) => x.toFixed(30),
    (x) => x.toExponential(9).toUpperCase(),
    (x) => x.toFixed(0) + ".",
  ];
  holds(
    fc.property(
      between(-1, 1),
      fc.integer({ min: -30, max: 20 }),
      fc.constantFrom(...forms),
      (m, e, form) => {
        const text = form(m * 10 ** e);
        for (const written of [text, text.replace(".", ","), text.replace(/^0\.(?=\d)/, "+.")]) {
          const read = new Scanner("a", encodeAs("utf-8", written)).number();
          assertClose(read, Number(text), 1e-12 * Math.abs(text), written);
        }
      },
    ),
  );
});

Deno.test("encoding, line endings and spacing change nothing, not even a warning's line", async () => {
  const text =
    "# café \\\n\nv 0 0 0\nv 2 0 0 1\nv 2 1 0 # c\nv 0 1 0\nvt 0.5\nvn 0 0 2\ng a \\\n b\nl 1 2\np 1\n" +
    "usemtl old oak\nf 1/1/1 -3//1 \\\n 3/-1 4\nf 1 2\n";
  const plain = await load({ "a.obj": text });
  assert.deepEqual([measure(plain), plain.warnings.map(({ line }) => line)], [{ triangles: 2, area: 2 }, [
    16,
    13,
  ]]);
  await holds(fc.asyncProperty(
    fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252"),
    fc.constantFrom("\n", "\r\n", "\r", "\r\r\n", " \n", "\n\t"),
    fc.constantFrom(" ", "\t", "   ", "\u00a0"),
    fc.boolean(),
    async (encoding, ending, blank, isMarked) => {
      const written = text.replace(/(?<!old) /g, blank).replaceAll("\n", ending);
      const mark = isMarked && encoding.startsWith("utf") ? "\ufeff" : "";
      assert.deepEqual(await load({ "a.obj": encodeAs(encoding, mark + written) }), plain);
    },
  ));
});

Deno.test("a concave face keeps its area and its winding in any plane", async () => {
  const radii = fc.array(between(0.2, 1), { minLength: 4, maxLength: 30 });
  await holds(fc.asyncProperty(radii, between(0, 7), between(0, 7), async (radii, yaw, pitch) => {
    const turned = (x, y, z) => {
      [y, z] = [y * Math.cos(pitch) - z * Math.sin(pitch), y * Math.sin(pitch) + z * Math.cos(pitch)];
      return [x * Math.cos(yaw) + z * Math.sin(yaw), y, z * Math.cos(yaw) - x * Math.sin(yaw)];
    };
    const step = 2 * Math.PI / radii.length;
    const vertices = radii.map((r, i) =>
      `v ${turned(r * Math.cos(i * step), r * Math.sin(i * step), 0).join(" ")}`
    );
    const model = await load({
      "a.obj": `f ${radii.map((_, i) => i + 1).join(" ")}\n${vertices.join("\n")}`,
    });
    const area = radii.reduce((sum, r, i) => sum + r * radii.at(i - 1) * Math.sin(step) / 2, 0);
    assertClose(measure(model).area, area, 1e-5);
    const front = turned(0, 0, 1);
    for (const { vector, area } of trianglesOf(model.parts[0].model.mesh)) {
      assertClose(vector.reduce((sum, c, axis) => sum + c * front[axis], 0), area, 1e-5);
    }
  }));
});

Deno.test("missing normals are flat, or shared within a smoothing group", async () => {
  const fold = (first, second) => `${TRIANGLE}v 0 0 1\n${first}\nf 1 2 3\n${second}\nf 1 4 2`;
  const [z, y, both] = [[0, 0, 1], [0, 1, 0], [0, 0.707, 0.707]];
  for (const groups of [["", ""], ["s off", "s 0"], ["s 1", "s 2"], ["s 1", "s off"]]) {
    assert.deepEqual(normalsOf(await meshOf(fold(...groups))), [z, z, z, y, y, y]);
  }
  for (const groups of [["s 7", ""], ["s on", "g other"], ["s 1", "s 2\ns 1"]]) {
    const mesh = await meshOf(fold(...groups));
    assert.deepEqual([normalsOf(mesh), mesh.positions.length / 3], [[both, both, z, both, y, both], 4]);
  }
  assert.deepEqual(normalsOf(await meshOf(fold("s 1", "usemtl other"))), [both, both, z]);
  const given = `${TRIANGLE}vn 0 3 0\nvn 0 0 0\nvn -1.#IND00 nan -nan(ind)\nf 1//1 2//2 3//3`;
  assert.deepEqual(normalsOf(await meshOf(given)), [y, z, z]);
});

Deno.test("vertex colours are sRGB, from 0 to 1 or to 255, and white where there are none", async () => {
  for (const color of ["1 0.2 0", "255 51 0", "1 0.2 0 1"]) {
    const { colors } = await meshOf(`v 0 0 0\nv 1 0 0 ${color}\nv 0 1 0\nf 1 2 3`);
    assert.deepEqual([...colors].map((c) => +c.toFixed(3)), [1, 1, 1, 1, 0.033, 0, 1, 1, 1]);
  }
  assert.equal((await meshOf(`${TRIANGLE}f 1 2 3`)).colors, undefined);
});

Deno.test("degenerate faces do no harm", async () => {
  const point = fc.array(fc.constantFrom(0, 1, -1, 1e-30, 1e30), { minLength: 3, maxLength: 3 });
  const face = fc.tuple(fc.nat(2), fc.array(fc.integer({ min: 1, max: 8 }), { maxLength: 7 }));
  await holds(
    fc.asyncProperty(fc.array(point, { minLength: 5, maxLength: 5 }), fc.array(face), async (vs, fs) => {
      const lines = [...vs.map((v) => `v ${v.join(" ")}`), ...fs.map(([s, f]) => `s ${s}\nf ${f.join(" ")}`)];
      assertSound(await load({ "a.obj": `${TRIANGLE}f 1 2 3\n${lines.join("\n")}` }));
    }),
  );
});

Deno.test("a malformed file is refused with its line, what was found and what was wanted", async () => {
  const cases = {
    "v 1 2": "4: Found the end of the line, but wanted a number.",
    "v 1 2x 3": '4: Found "2x", but wanted a number.',
    "v 1 2 1.#INF\nf 1 2 4": "5: Found only faces without area, but wanted a surface.",
    "v 1e39 0 0": '4: Found "1e39", but wanted a number.',
    "vn 0 up 0": '4: Found "up", but wanted a number.',
    "f 1 2 3\nf 1 2 4": '5: Found the index 4, but wanted one of the file\'s 3 "v".',
    "vt 0 0\nf 1/1 2/2 3/1": '5: Found the index 2, but wanted one of the file\'s 1 "vt".',
    "f 1 2 -4": '4: Found the index -4, but wanted one of the 3 "v" above it.',
    "f 0 1 2": '4: Found "0", but wanted a corner such as 1, 1/2, 1//3 or 1/2/3.',
    "f 1 2 3/x": '4: Found "3/x", but wanted a corner such as 1, 1/2, 1//3 or 1/2/3.',
    "f 1 1 2": "4: Found only faces without area, but wanted a surface.",
    "l 1 2": '1: Found no faces, but wanted a Wavefront OBJ with "f" lines.',
  };
  for (const [lines, message] of Object.entries(cases)) {
    await assert.rejects(load({ "m/a.obj": TRIANGLE + lines }), {
      name: "InputError",
      message: `m/a.obj:${message}`,
    });
  }
});

Deno.test("a damaged file either loads soundly or is refused with a line", async () => {
  const whole = encodeAs("utf-8", `mtllib a.mtl\nusemtl a\ns 1\nvn 0 0 1\n${terrain(2)}`);
  const edits = fc.array(
    fc.tuple(fc.nat(whole.length), fc.oneof(fc.nat(255), fc.constantFrom(10, 45, 47, 92))),
  );
  await holds(
    fc.asyncProperty(edits, fc.nat(40), async (edits, cut) => {
      const bytes = whole.slice(0, whole.length - cut);
      for (const [at, byte] of edits) bytes[at] = byte;
      await load({ "a.obj": bytes }).then(assertSound, (error) => {
        assert.ok(error instanceof InputError && /^a\.obj:\d+: Found .+ wanted/.test(error.message), error);
      });
    }),
    300,
  );
});

Deno.test("what is past a limit is refused", async () => {
  const huge = { path: "a.obj", bytes: LIMITS.modelBytes + 1, source: new Blob([]) };
  await assert.rejects(loadModel("a.obj", [huge], () => {}), /a\.obj:1: .*401 MB.*at most 400 MB/);
  const fan = `f 1 2${" 3".repeat(LIMITS.modelTriangles + 1)}`;
  await assert.rejects(meshOf(`${TRIANGLE}${fan} # 4 5`), /:1: Found 2,000,001 triangles.*2,000,000/);
  await assert.rejects(meshOf(`${TRIANGLE}  ${fan}`), /:4: Found too many triangles.*2,000,000/);
  const materials = Array.from({ length: LIMITS.modelMaterials + 1 }, (_, i) => `usemtl m${i}\nf 1 2 3\n`);
  await assert.rejects(meshOf(TRIANGLE + materials.join("")), /too many materials/);
  await assert.rejects(meshOf(`${TRIANGLE}f 1 3 2${" 1 2 3".repeat(LIMITS.faceCorners)}`), /concave face/);
});

Deno.test("a coarse mesh is flat, close to the surface, and keeps its uvs", async () => {
  const height = (x, y) => Math.sin(5 * x) * Math.sin(4 * y) / 6;
  const shares = [];
  const model = await load({ "a.obj": terrain(150, height) }, ({ fraction }) => shares.push(fraction));
  assert.deepEqual([shares, shares[0], shares.at(-1)], [shares.toSorted((a, b) => a - b), 0, 1]);
  assertSound(model);
  const { coarse } = model.parts[0].model;
  assertBelow(coarse.indices.length / 3, 2000);
  assertClose(measure(model, "coarse").area, measure(model).area, 0.01);
  assert.ok(coarse.indices.every((vertex, at) => vertex === at));
  for (const { corners, vertices, vector, area } of trianglesOf(coarse)) {
    const [x, y, z] = [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 3, 0));
    assertClose(z, height(x, y), 3 / 400);
    assertClose(coarse.normals[3 * vertices[1] + 2], vector[2] / area, 1e-4);
    assert.deepEqual([...coarse.uvs.subarray(2 * vertices[0], 2 * vertices[0] + 2)], corners[0].slice(0, 2));
  }
  const [small] = (await load({ "a.obj": terrain(5) })).parts;
  assert.equal(small.model.coarse, small.model.mesh);
});

Deno.test("a coarse mesh keeps a patch of colour on a plane", async () => {
  const text = terrain(40, () => 0).replace(
    /^v (\S+) (\S+) .*/gm,
    (line, x, y) => `${line} 1 ${Math.hypot(x - 0.5, y - 0.5) < 0.25 ? 0 : 1} 1`,
  );
  const { coarse } = (await load({ "a.obj": text })).parts[0].model;
  const green = ({ vertices, area }) =>
    vertices.reduce((sum, v) => sum + coarse.colors[3 * v + 1] * area / 3, 0);
  assertClose(
    trianglesOf(coarse).reduce((sum, triangle) => sum + green(triangle), 0),
    1 - Math.PI / 16,
    0.02,
  );
});

Deno.test("rough surfaces and fine cones are coarsened within the count, and no part vanishes", async () => {
  const rough = terrain(150, (x, y) => Math.sin(1e4 * x * x + 3e4 * y * y * x) / 30);
  const rim = Array.from({ length: 20_000 }, (_, i) => `v ${Math.cos(i / 3200)} ${Math.sin(i / 3200)} 0\n`);
  const cone = rim.join("") + rim.map((_, i) => `f -1 ${-2 - i} ${-1 - Math.max(i, 1)}\n`).join("");
  const text = `${rough}usemtl speck\nf 1 2 152\nusemtl cone\n${cone.replace("f", "v 0 0 1\nf")}`;
  const model = await load({ "a.obj": text });
  assertSound(model);
  assert.equal(model.parts.length, 3);
  assertBelow(measure(model, "coarse").triangles, 30_100);
  assertAbove(measure(model, "coarse").triangles, 20_000);
  const coneOnly = { parts: model.parts.slice(2) };
  assertClose(measure(coneOnly, "coarse").area, measure(coneOnly).area, 0.05);
});

Deno.test("a face with a corner that is no number is left out with a warning, and the rest is shown", async () => {
  const model = await load({
    "a.obj": `${TRIANGLE}v 1 1 0\nv -nan(ind) 0 0\nv inf 0 0\nf 1 2 4 3\nf 1 2 5\n`,
  });
  assert.deepEqual([measure(model), model.warnings.map(({ line }) => line)], [{ triangles: 2, area: 1 }, [
    8,
  ]]);
  assert.deepEqual([...model.bounds.max], [1, 1, 0]);
});
