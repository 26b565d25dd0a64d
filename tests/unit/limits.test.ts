import { zipSync } from "fflate";
import { statedSizeOf } from "../../client/assets/models/image_size.ts";
import { entriesOf } from "../../common/zip.ts";
import { InputError } from "../../common/problem.ts";
import { CHECKOUT } from "../../server/checkout.ts";
import { assert, fc, holds } from "../support/checks.ts";
import { OVERSIZE } from "../support/oversize.ts";

for (const [name, { prepare, cause }] of Object.entries(OVERSIZE)) {
  Deno.test(`refused with its cause: ${name}`, async () => {
    await assert.rejects(
      Promise.try(prepare()),
      (error) => error instanceof InputError && cause.test(error.message),
    );
  });
}

Deno.test("an image's size is read from its header, in each format", () => {
  const folder = `${CHECKOUT}/tests/fixtures/images`;
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name);
  assert.equal(names.length, 8);
  for (const name of names) {
    const bytes = Deno.readFileSync(`${folder}/${name}`);
    assert.deepEqual(statedSizeOf(bytes), [300, 2], name);
    assert.equal(statedSizeOf(bytes.subarray(0, 7)), undefined, name);
  }
});

Deno.test("a zip gives back what another library packed", async () => {
  const files = fc.dictionary(
    fc.constantFrom("a.obj", "in/b.mtl", "模型.png"),
    fc.tuple(
      fc.uint8Array({ maxLength: 20_000, size: "max", max: 9 }),
      fc.constantFrom({ level: 0 }, { level: 6 }),
    ),
  );
  await holds(
    fc.property(files, (files) => {
      const entries = entriesOf(zipSync(files)).map((
        entry,
      ) => [new TextDecoder().decode(entry.name), entry.unpack()]);
      assert.deepEqual(entries, Object.entries(files).map(([name, [bytes]]) => [name, bytes]));
    }),
    30,
  );
});
