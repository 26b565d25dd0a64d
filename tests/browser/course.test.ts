import { COURSE } from "../../common/presets.ts";
import { useBrowser } from "../support/browser.ts";
import { assert, assertAbove } from "../support/checks.ts";
import { exposeNan } from "../support/driver_rules.ts";
import { clampToFloor } from "../support/floor.ts";

const rig = useBrowser();

Deno.test("every step of every lesson runs on the weakest laptop that we support", async () => {
  await using tab = await rig.open({
    at: "?paused&bare&preset=canvas",
    prepare: [clampToFloor, exposeNan],
    size: 32,
  });
  for (const name of COURSE.filter((name) => name.startsWith("lesson-"))) {
    await tab.call("load", name);
    const steps = await tab.call("steps");
    assertAbove(steps.length, 3, `steps of ${name}`);
    for (const [number, title] of ["the introduction", ...steps].entries()) {
      await tab.call("goToStep", number);
      await tab.call("pause");
      await tab.call("step", 1);
      assert.deepEqual(await tab.call("problems"), [], `${name}: ${title}`);
      const radiance = await tab.read("radiance");
      assert.ok(radiance.data.every(Number.isFinite), `${name}: ${title}`);
      assertAbove(radiance.mean()[0], 0, `${name}: ${title}`);
    }
  }
});
