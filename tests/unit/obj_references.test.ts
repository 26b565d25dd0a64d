import { join } from "node:path";
import { formatMessage } from "../../common/message.ts";
import { assert, assertClose } from "../support/checks.ts";
import { loadFromFolder, measure } from "../support/models.ts";
import { hasReferences, REFERENCES } from "../support/references.ts";

const open = (name) => loadFromFolder(join(REFERENCES, "obj"), `${name}.obj`);
const test = (name, fn) => Deno.test({ name, ignore: !hasReferences, fn });

test("public OBJ files have their known triangles and areas", async () => {
  const rows = [
    ...Deno.readTextFileSync(join(REFERENCES, "obj", "SOURCES.md"))
      .matchAll(/^\| `(.+)\.obj` .*\| (at most )?(\d+) \| (\S+) \|$/gm),
  ];
  assert.ok(rows.length >= 13);
  for (const [, name, atMost, triangles, area] of rows) {
    const measured = measure(await open(name));
    assert.ok(atMost ? measured.triangles <= +triangles : measured.triangles === +triangles, name);
    assertClose(measured.area, +area, 5e-5 * area, name);
  }
});

test("public OBJ files find their materials, and name what is missing", async () => {
  const expected = {
    "box_mat_with_spaces": [[0.2, 0.2, 0.2]],
    "cube_mtllib_after_g": [[1, 1, 1], "cube_mtllib_after_g.mat"],
    "mtl filename with whitespace issue46": [
      [0, 1, 0],
      "invalid-file-without-spaces.mtl",
      "invalid file with spaces.mtl",
    ],
    "texture-filename-with-whitespace": [[1, 1, 1], "texture 01.png", "bump 01.png"],
    "issue-161-inconsistent-f": [[0.7, 0.7, 0.7], "cube"],
    "wallhole": [[0.7, 0.7, 0.7], "00.mtl"],
  };
  for (const [name, [albedo, ...missing]] of Object.entries(expected)) {
    const { parts, warnings } = await open(name);
    assert.deepEqual(parts[0].material.albedo, albedo, name);
    assert.deepEqual(warnings.map(({ message }) => formatMessage(message).split('"')[1]), missing);
  }
});

test("the published Cornell box is Lambertian, with one light", async () => {
  const { parts, warnings } = await loadFromFolder(join(REFERENCES, "cornell"), "cornell.obj");
  assert.deepEqual([parts.length, warnings], [8, []]);
  assert.ok(parts.every(({ material }) => !material.pbr));
  assert.deepEqual(parts.flatMap(({ material }) => material.emission ?? []), [17, 12, 4]);
});
