import { parseHandIn } from "../../common/classroom.ts";
import { parseDocument } from "../../common/document.ts";
import { decodeFragment, encodeFragment, parseQuery } from "../../common/link.ts";
import { BUILT_IN_PRESETS, resolveDocument, shortenDocument } from "../../common/presets.ts";
import { InputError } from "../../common/problem.ts";
import { decodeText } from "../../common/text.ts";
import { assert, fc, holds } from "../support/checks.ts";
import { builtIn, builtInIfAny } from "../support/server.ts";

const anyText = fc.string({ unit: "grapheme" }).filter((text) => !/[\r\ufeff]/.test(text));
const documents = fc.record({
  version: fc.constant(1),
  title: fc.oneof(anyText, fc.constantFrom("Cornell box", "TAA off")),
  notes: anyText,
  params: fc.dictionary(
    fc.constantFrom("cornell.marbles", "physics.gravity", "a.b"),
    fc.oneof(fc.boolean(), fc.integer()),
  ),
  shaders: fc.dictionary(fc.constantFrom("a.frag", "着色/b.glsl"), anyText),
  camera: fc.record({ fov: fc.integer({ min: 1, max: 170 }) }),
}, { requiredKeys: ["version"] }).map(parseDocument);

Deno.test("any document survives being shortened and put in a link", async () => {
  await holds(fc.property(documents, (document) => {
    const fragment = encodeFragment(shortenDocument(document, builtIn));
    assert.match(fragment, /^[\w.-]+$/);
    assert.deepEqual(resolveDocument(decodeFragment(`#${fragment}`), builtIn), document);
  }));
});

Deno.test("a preset is known by its id, whatever its title becomes", () => {
  const renamed = { ...resolveDocument({ base: "pcss" }, builtInIfAny), title: "软阴影", preset: "pcss" };
  const short = shortenDocument(renamed, builtInIfAny);
  assert.deepEqual(short, { version: 1, base: "pcss", title: "软阴影", preset: "pcss" });
  assert.deepEqual(resolveDocument(short, builtInIfAny), renamed);
});

Deno.test("a link that is cut anywhere says so", () => {
  const fragment = encodeFragment({ version: 1, params: { "physics.gravity": 1.6 } });
  for (let length = 1; length < fragment.length; length++) {
    assert.throws(() => decodeFragment(fragment.slice(0, length)), /cut off/);
  }
});

Deno.test("a link with a changed character never opens as another document", async () => {
  await holds(fc.property(documents, fc.nat(), (document, place) => {
    const fragment = encodeFragment(document);
    const at = fragment.length - 1 - place % fragment.split(".")[3].length;
    assert.throws(
      () =>
        decodeFragment(fragment.slice(0, at) + (fragment[at] === "A" ? "B" : "A") + fragment.slice(at + 1)),
      /damaged/,
    );
  }));
});

Deno.test("a link survives what mail programs do to it", async () => {
  const breaks = [
    "\r\n",
    "%0D%0A",
    "%20",
    "%250A",
    "\n> ",
    "%3E%20",
    "=\r\n",
    "%E2%80%8B",
    "%C2%A0",
    "\u00ad",
    "| ",
  ];
  const endings = fc.constantFrom("", ".", ").", ">", "%22,", "%E3%80%82");
  const encodings = fc.constantFrom("", "%", "%25");
  const width = fc.integer({ min: 5, max: 80 });
  await holds(
    fc.property(
      documents,
      width,
      fc.constantFrom(...breaks),
      endings,
      encodings,
      (document, width, gap, end, escape) => {
        const wrapped = encodeFragment(document).match(new RegExp(`.{1,${width}}`, "g")).join(gap);
        const encoded = escape
          ? wrapped.replace(/[._-]/g, (c) => escape + c.charCodeAt(0).toString(16))
          : wrapped;
        assert.deepEqual(decodeFragment(`#${encoded}${end}`), document);
      },
    ),
  );
});

Deno.test("a query loses the punctuation of the sentence that it ended, and no more", () => {
  for (const end of ["", ".", ").", "%22,", "%3E"]) {
    assert.equal(parseQuery(`?preset=pcss${end}`).get("preset"), "pcss");
  }
  assert.equal(parseQuery("?preset=week%20(2).").get("preset"), "week (2)");
  assert.ok(parseQuery("?preset=pcss&embed.").has("embed"));
});

Deno.test("a hand-in from a newer version says so", () => {
  assert.throws(() => parseHandIn({ version: 2, name: "a", document: { version: 1 } }), /newer Tumblebox/);
});

Deno.test("a bad document is refused with its cause", () => {
  for (
    const [input, cause] of [
      [{}, /"version" must be 1, but it is missing/],
      [{ version: 2 }, /newer Tumblebox/],
      [{ version: 1, parms: {} }, /Did you mean "params"/],
      [{ version: 1, "physics.gravity": 1 }, /belongs inside "params"/],
      [{ version: 1, camera: { fov: 0 } }, /"camera.fov" must be an angle/],
      [{ version: 1, shaders: { "../x.frag": "" } }, /"..\/x.frag" is not a path under shaders/],
      [{ version: 1, base: "openng" }, /Did you mean "opening"/],
    ]
  ) assert.throws(() => resolveDocument(input, builtIn), cause);
});

Deno.test("any JSON is either a document or an InputError", async () => {
  const fields = fc.dictionary(
    fc.constantFrom("title", "params", "shaders", "passes", "camera", "base", "__proto__"),
    fc.jsonValue(),
  );
  await holds(
    fc.property(fields, (input) => {
      try {
        assert.equal(resolveDocument({ version: 1, ...input }, builtIn).version, 1);
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    }),
    300,
  );
});

Deno.test("the built-in presets have distinct titles, by which links find their base", () => {
  const titles = BUILT_IN_PRESETS.map((base) => resolveDocument({ base }, builtInIfAny).title);
  assert.equal(new Set(titles).size, BUILT_IN_PRESETS.length);
});

Deno.test("text reads the same however it was saved", () => {
  const utf16 = (text, order) =>
    Uint8Array.from([...text].flatMap((c) => order.map((shift) => c.charCodeAt(0) >> shift & 255)));
  const text = "// 中文 é\nfloat x;\n";
  const encode = (text) => new TextEncoder().encode(text);
  for (
    const bytes of [
      encode(`\ufeff${text}`),
      encode(text.replaceAll("\n", "\r\n")),
      encode(text.replaceAll("\n", "\r")),
      utf16(`\ufeff${text}`, [0, 8]),
      utf16(`\ufeff${text}`, [8, 0]),
      utf16(text, [0, 8]),
    ]
  ) assert.equal(decodeText(bytes), text);
  assert.equal(decodeText(Uint8Array.of(0x83, 0x5c, 0x83, 0x74, 0x83, 0x67)), "ソフト");
  assert.equal(decodeText(Uint8Array.of(47, 47, 0xd6, 0xd0, 0xce, 0xc4)), "//中文");
  assert.equal(decodeText(Uint8Array.of(47, 47, 99, 97, 102, 0xe9, 32, 0x93, 120, 0x94)), "//café “x”");
});
