import { passesOf } from "../../client/render/description.ts";
import { assert } from "../support/checks.ts";
import { PRESET_DESCRIPTIONS } from "../support/descriptions.ts";

Deno.test("the scene and the passes of every preset are plain data", () => {
  for (const description of PRESET_DESCRIPTIONS) {
    const passes = passesOf(description);
    assert.ok(passes.length > 0);
    // A function cannot be cloned, and an instance of a class comes back as another thing.
    assert.deepEqual(structuredClone(passes), passes);
    assert.doesNotThrow(() => structuredClone(description.scene));
  }
});
