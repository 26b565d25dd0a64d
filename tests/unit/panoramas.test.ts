import { Buffer } from "node:buffer";
import { readPanorama } from "../../client/assets/environments/read.ts";
import { InputError } from "../../common/problem.ts";
import { assert, assertAbove, assertClose, between, fc, holds } from "../support/checks.ts";
import { exr, hdr, PACKINGS } from "../support/panoramas.ts";
import { Picture } from "../support/picture.ts";

const read = (bytes) => new Picture(readPanorama("sky.hdr", bytes));
const striped = (x, y) => [1 + (x >> 2), 0.5 + y, 2];

function assertShows(picture, lightAt, share = 1 / 128) {
  for (const [x, y] of picture.places()) {
    const light = lightAt(x, picture.height - 1 - y);
    light.forEach((each, channel) =>
      assertClose(picture.at(x, y)[channel], each, share * Math.max(...light))
    );
  }
}

Deno.test("a map reads back as it was written, in each packing and as OpenEXR", () => {
  const color = fc.tuple(between(-12, 15), between(0.01, 1), between(0.01, 1))
    .map(([power, green, blue]) => [1, green, blue].map((share) => share * 2 ** power));
  holds(
    fc.property(
      fc.array(color, { minLength: 1 }),
      fc.integer({ min: 4, max: 9 }),
      fc.integer({ min: 1, max: 9 }),
      (colors, height, run) => {
        const lightAt = (x, y) => colors[(Math.floor(x / run) + 3 * y) % colors.length];
        for (const packing in PACKINGS) assertShows(read(hdr(height, lightAt, { packing })), lightAt);
        assertShows(read(exr(height, lightAt)), lightAt, 1e-6);
      },
    ),
    30,
  );
});

Deno.test("Radiance headers are taken as programs write them", () => {
  for (
    const header of [
      "#?RADIANCE\n#?RADIANCE\n# Made with ünïcode\nGAMMA=1\nPRIMARIES=0 0 0 0 0 0 0 0\nFORMAT=32-bit_rle_rgbe\n\n",
      "#?RGBE\npfilt -x 512 -Y 3\n\tVIEW= -vtv\nEXPOSURE=          1.0000000000000\n\n",
      "#?RADIANCE\r\nFORMAT=32-bit_rle_rgbe\r\n\r\n",
    ]
  ) assertShows(read(hdr(4, striped, { header })), striped);
  const exposed = hdr(4, (x, y) => striped(x, y).map((light) => 8 * light), {
    header: "#?RADIANCE\nEXPOSURE=2\nEXPOSURE=4\n\n",
  });
  assertShows(read(exposed), striped);
  assertShows(read(hdr(4, (x, y) => striped(7 - x, 3 - y), { size: "+Y 4 -X 8\n" })), striped);
});

Deno.test("a real OpenEXR map is read, sky upward", async () => {
  const { default: address } = await import("@pmndrs/assets/hdri/park.exr.js");
  const park = read(new Uint8Array(Buffer.from(address.split(",")[1], "base64")));
  const [, grass, blue] = park.mean((_, y) => y < park.height / 3);
  assertAbove(grass, 2 * blue);
  assertAbove(park.mean((_, y) => y > park.height / 2)[2], 4 * blue);
});

Deno.test("a sun past the largest 16-bit float keeps its light, and what is no number is black", () => {
  const sun = read(exr(16, (x, y) => [x === 0 && y === 8 ? 1e6 : 0, x === 9 ? NaN : 0, -1]));
  assert.ok(sun.data.every((light) => light >= 0 && light < 65504));
  assertClose(512 * sun.mean()[0], 1e6, 1);
});

Deno.test("a map that is cut off anywhere is refused as such", () => {
  const files = [...Object.keys(PACKINGS).map((packing) => hdr(4, striped, { packing })), exr(4, striped)];
  for (const bytes of files) {
    for (let end = 4; end < bytes.length; end++) {
      assert.throws(() => read(bytes.slice(0, end)), /sky.hdr.*cut off/);
    }
  }
});

Deno.test("other refusals name their cause", () => {
  for (
    const [bytes, cause] of [
      [hdr(4, striped, { size: "-Y 50000 +X 100000\n" }), /100000 x 50000, over the limit of 8192 x 4096/],
      [exr(4, striped, 50000), /100000 x 50000, over the limit/],
      [hdr(4, striped, { size: "-Y 8 +X 8\n" }), /twice as wide/],
      [hdr(4, striped, { header: "#?RADIANCE\nFORMAT=ascii\n\n" }), /"ascii" is unknown/],
      [new Uint8Array(), /empty/],
      [new TextEncoder().encode("<html>"), /neither/],
    ]
  ) assert.throws(() => read(bytes), cause);
});

Deno.test("a damaged map gives finite light or a refusal", () => {
  const files = [...Object.keys(PACKINGS).map((packing) => hdr(8, striped, { packing })), exr(8, striped)];
  holds(
    fc.property(
      fc.constantFrom(...files),
      fc.array(fc.tuple(between(0, 0.999), fc.nat(255))),
      (file, changes) => {
        const bytes = file.slice();
        for (const [share, byte] of changes) bytes[Math.floor(share * bytes.length)] = byte;
        try {
          assert.ok(read(bytes).data.every((light) => light >= 0 && light < 65504));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      },
    ),
    400,
  );
});
