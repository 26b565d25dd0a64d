/** Whatever they are given, our parsers end in a result or in our own error. The OBJ's and HDR's are beside their tests. */
import { zipSync } from "fflate";
import { statedSizeOf } from "../../client/assets/models/image_size.ts";
import { preprocess } from "../../client/glsl/preprocess.ts";
import { TAGS } from "../../client/glsl/tags.ts";
import { checksum } from "../../common/checksum.ts";
import { decodeFragment, encodeFragment } from "../../common/link.ts";
import { accepts } from "../../common/parameters.ts";
import { InputError } from "../../common/problem.ts";
import { assert, assertAbove, fc, holds } from "../support/checks.ts";
import { encodeAs, load, TRIANGLE } from "../support/models.ts";

const soup = (pieces, joint = "", maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(joint));

const ODD_NUMBERS = ["0", "1", "-1", ".5", "2.", "1e999", "NaN", "0x10", "1,5", "99999999999999999999"];

/** Nothing if it was refused. */
const unlessRefused = (action) =>
  Promise.try(action).catch((error) => assert.ok(error instanceof InputError, error?.stack));

Deno.test("annotations give parameters that take their own defaults, or a problem at their line", async () => {
  const declarations = ["float", "int", "bool", "vec2", "vec3", "mat4", "sampler2D"].map((type) =>
    `uniform ${type} x;`
  );
  const number = fc.constantFrom(...ODD_NUMBERS);
  const value = fc.oneof(number, fc.constantFrom("true", "a", "(1, 0)", "(1, 0.5, 0)", "1/2", "8x8", "r16f"));
  const range = fc.oneof(
    fc.tuple(number, number).map((ends) => `[${ends}]`),
    fc.constantFrom("", "{a, b}", "{1, 1}"),
  );
  const tag = fc.oneof(fc.constant("param"), fc.constantFrom(...Object.keys(TAGS)));
  const noise = soup([..."()[]{},@/x \t", "中", "__proto__", "@param"], "", 3);
  let declared = 0;
  const head = fc.constantFrom(...declarations, "out vec4 x;", "const int x = 1;");
  await holds(
    fc.property(head, tag, value, range, noise, (head, tag, value, range, noise) => {
      const text = `\n${head} // @${tag} ${value} ${range} ${noise}\nvoid main() {}`;
      const { parameters, problems } = preprocess("a.frag", new Map([["a.frag", text]]));
      for (const { line } of problems) assert.equal(line, 2);
      for (const { parameter } of parameters) {
        assert.ok(accepts(parameter, parameter.default));
        assert.ok([parameter.min ?? 0, parameter.max ?? 0].every(Number.isFinite));
        declared++;
      }
    }),
    4000,
  );
  assertAbove(declared, 10);
});

Deno.test("any fragment is a value or a refusal, even with the right checksum", async () => {
  const real =
    encodeFragment({ version: 1, notes: "Some words, so that there is something to pack." }).split(".")[3];
  const payloads = fc.tuple(
    fc.nat(real.length),
    fc.string({ unit: fc.constantFrom(..."AZaz09-_"), maxLength: 4 }),
  )
    .map(([at, other]) => real.slice(0, at) + other + real.slice(at + other.length));
  const sealed = payloads.map((payload) =>
    `v1.${payload.length.toString(36)}.${checksum(payload).toString(36)}.${payload}`
  );
  const loose = soup([..."#v1.0z%=> ", "v1.", "%25", "%e2", "\ud800", "zzzzzzzzzzzz", real]);
  await holds(
    fc.asyncProperty(fc.oneof(sealed, loose), async (fragment) => {
      await unlessRefused(() => decodeFragment(fragment));
    }),
    1000,
  );
});

Deno.test("any MTL gives finite materials or a refusal", async () => {
  const keys = "Kd Ks Ke Ns Pr Pm Pc Ni d Tr illum aniso map_Kd bump norm newmtl".split(" ");
  const words = fc.oneof(
    soup(ODD_NUMBERS, " ", 3),
    soup([...ODD_NUMBERS, "-s", "-bm", "xyz", "a.png", "#", "\\"], " ", 5),
  );
  const lines = fc.array(fc.tuple(fc.constantFrom(...keys), words), { maxLength: 4 });
  let loaded = 0;
  await holds(
    fc.asyncProperty(lines, async (lines) => {
      const mtl = ["newmtl m", ...lines.map((line) => line.join(" "))].join("\n");
      const model = await unlessRefused(() =>
        load({ "a.obj": `mtllib a.mtl\n${TRIANGLE}usemtl m\nf 1 2 3`, "a.mtl": mtl })
      );
      if (!model) return;
      JSON.stringify(model.parts[0].material, (key, value) => {
        assert.ok(typeof value !== "number" || Number.isFinite(value), `${key} in ${mtl}`);
        return value;
      });
      loaded += Number(Boolean(model.parts[0].material));
    }),
    500,
  );
  assertAbove(loaded, 50);
});

Deno.test("a damaged zip or image header gives a result or a refusal", async () => {
  const zip = zipSync({ "a.obj": encodeAs("utf-8", `${TRIANGLE}f 1 2 3`) });
  await holds(
    fc.asyncProperty(fc.nat(zip.length - 1), fc.constantFrom(0, 1, 8, 255), async (at, byte) => {
      await unlessRefused(() => load({ "a.zip": zip.with(at, byte) }));
    }),
    500,
  );
  const starts = ["\x89PNG", "GIF8", "\xff\xd8\xff", "BM", "RIFF0000WEBPVP8"];
  await holds(
    fc.property(fc.constantFrom(...starts), fc.uint8Array({ maxLength: 40, size: "max" }), (start, rest) => {
      const size = statedSizeOf(Uint8Array.from([...[...start].map((c) => c.charCodeAt(0)), ...rest]));
      assert.ok(size?.every(Number.isInteger) ?? true);
    }),
    500,
  );
});
