import { differingSpans } from "../../client/ui/editor/text_diff.ts";
import { parseJsonc } from "../../common/jsonc.ts";
import { formatMessage } from "../../common/message.ts";
import { decodeText, doubtAboutEncoding } from "../../common/text.ts";
import { assert, fc, holds } from "../support/checks.ts";
import { encodeAs } from "../support/models.ts";

const WORDS = {
  gbk: ["实时", "实时渲染", "阴影", "光", "模型", "试试", "法线贴图", "说明"],
  shift_jis: ["可能", "表", "影", "法線", "光源", "ソフト", "反射率", "色の計算"],
  "windows-1252": ["café", "ação", "don’t", "“x”", "Größe", "naïve – été", "90°", "x²"],
};

Deno.test("one word is read rightly in each old encoding, whatever ASCII is in the rest of the file", () => {
  holds(
    fc.property(fc.string({ size: "medium" }), (rest) => {
      for (const [encoding, words] of Object.entries(WORDS)) {
        for (
          const text of words.flatMap((word) => [`${rest} // ${word}\n${rest}`, `${rest}"title":"${word}"}`])
        ) {
          assert.equal(decodeText(encodeAs(encoding, text)), text);
        }
      }
    }),
    20,
  );
});

Deno.test("UTF-8 stays UTF-8, with the letters that mathematics and other languages use", () => {
  for (
    const text of [
      "α² + β",
      "θ",
      "nʰ",
      "ωₒ",
      "é",
      "да",
      "бег",
      "שלום",
      "بسط",
      "°",
      "ß",
      "µs",
      "λ·π",
      ...Object.values(WORDS).flat(),
    ]
  ) {
    assert.equal(decodeText(new TextEncoder().encode(`// ${text}\n`)), `// ${text}\n`);
  }
});

Deno.test("an encoding that cannot be told gets a message", () => {
  assert.match(formatMessage(doubtAboutEncoding(encodeAs("windows-1251", "// привет мир"))), /not in UTF-8/);
  assert.equal(doubtAboutEncoding(encodeAs("gbk", "// 阴影")), undefined);
});

Deno.test("JSON may be indented with any space, and those in its strings stay", () => {
  assert.equal(parseJsonc('{\n\u00a0 "a":\u3000"b\u00a0c"\u200b}', "a.json").a, "b\u00a0c");
});

Deno.test("the differing spans turn any text into any other", () => {
  const text = fc.array(fc.constantFrom("a", "b", "c", "\n", "\n", "🎨", "🎩")).map((parts) =>
    parts.join("")
  );
  holds(
    fc.property(text, text, (old, wanted) => {
      const spans = differingSpans(old, wanted);
      assert.ok(spans.every(({ text }) => text.isWellFormed()));
      assert.equal(
        spans.reduceRight((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), old),
        wanted,
      );
    }),
    1000,
  );
});
