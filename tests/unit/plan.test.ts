import { allocateTextures } from "../../client/graph/aliasing.ts";
import { stepsFor, wire } from "../../client/graph/plan.ts";
import { formatMessage } from "../../common/message.ts";
import { assert, fc, holds } from "../support/checks.ts";

const SIZES = { frame: { width: 8, height: 8 }, display: { width: 8, height: 8 } };

/** A read that starts with "-" is of the last frame; a write "a>b" is a, replacing b. */
function node(name, reads, writes) {
  const place = { file: `${name}.frag`, line: 1 };
  return {
    name,
    reads: reads.map((read) => ({
      buffer: read.replace("-", ""),
      previous: read[0] === "-",
      type: "sampler2D",
      place,
    })),
    writes: writes.map((write) => {
      const [name, replaces] = write.split(">");
      return { name, replaces, format: "rgba16f", size: { divisor: 1 }, place };
    }),
  };
}

const names = (steps) => steps.map((step) => step.node.name);

/** Graphs without cycles, in any order: pass i writes b(i) and reads earlier buffers. */
const graphs = fc.array(fc.uniqueArray(fc.nat(11), { maxLength: 3 }), { minLength: 1, maxLength: 12 })
  .map((all) =>
    all.map((reads, i) => node(`p${i}`, reads.map((j) => j < i ? `b${j}` : `-b${j % all.length}`), [`b${i}`]))
  )
  .chain((nodes) => fc.shuffledSubarray(nodes, { minLength: nodes.length }));

Deno.test("in any graph, each pass finds its inputs in their textures, written and not yet lent on", async () => {
  let shared = 0;
  await holds(
    fc.property(graphs, (nodes) => {
      const wiring = wire(nodes, {});
      assert.deepEqual(wiring.faults, []);
      const wanted = `b${nodes.length - 1}`;
      const steps = stepsFor(wiring, [wanted]);
      const loans = allocateTextures(steps, [wiring.buffers.get(wanted)], SIZES);
      const contents = new Map();
      for (const { node, inputs } of steps) {
        for (const write of node.writes) contents.set(loans.get(write).key, write);
        inputs.forEach((input, index) => {
          if (node.reads[index].previous) assert.ok(loans.get(input).hasHistory);
          else assert.equal(contents.get(loans.get(input).key), input);
        });
      }
      for (const [write, { key, survives }] of loans) assert.equal(contents.get(key) === write, survives);
      shared += loans.size - contents.size;
    }),
    400,
  );
  assert.ok(shared > 0, "some textures were lent");
});

Deno.test("a chain needs two textures, and a pass that nobody reads is dropped", () => {
  const chain = [1, 2, 3, 4].map((i) => node(`p${i}`, [`b${i - 1}`], [`b${i}`]));
  const wiring = wire([node("p0", [], ["b0"]), ...chain, node("idle", ["b1"], ["unread"])], {});
  const steps = stepsFor(wiring, ["b4"]);
  assert.deepEqual(names(steps), ["p0", "p1", "p2", "p3", "p4"]);
  assert.equal(new Set([...allocateTextures(steps, [], SIZES).values()].map((loan) => loan.key)).size, 2);
});

Deno.test("replacements follow each other, while the original keeps its own history", () => {
  const { steps, buffers } = wire([
    node("taa", ["-radiance"], ["radiance"]),
    node("screen", ["blurred"], ["screen"]),
    node("first", ["radiance"], ["a>radiance"]),
    node("second", ["radiance"], ["b>radiance"]),
  ], { blurred: { sameAs: "radiance" } });
  assert.deepEqual(steps.map(({ node, inputs }) => `${node.name}<${inputs[0].name}`), [
    "taa<radiance",
    "first<radiance",
    "second<a",
    "screen<b",
  ]);
  assert.equal(buffers.get("radiance@taa").name, "radiance");
});

Deno.test("a pass that cannot run says why, and the others carry on", () => {
  for (
    const [extra, cause] of [
      [[node("mine", ["radience"], ["x"])], /"mine" reads "radience".*Did you mean "radiance"/],
      [[node("mine", [], ["radiance"])], /already writes "radiance"/],
      [[node("one", ["y"], ["x"]), node("two", ["x"], ["y"])], /cycle: "one" needs "two" needs "one"/],
    ]
  ) {
    const { steps, faults } = wire([node("taa", [], ["radiance"]), ...extra], {});
    assert.match(formatMessage(faults[0].message), cause);
    assert.deepEqual(names(steps), ["taa"]);
  }
});
