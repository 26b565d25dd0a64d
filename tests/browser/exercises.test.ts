import { bodyOf } from "../../client/glsl/functions.ts";
import { COURSE } from "../../common/presets.ts";
import { ANSWERS } from "../support/answers.ts";
import { useBrowser } from "../support/browser.ts";
import { assert, figure } from "../support/checks.ts";
import { clampToFloor } from "../support/floor.ts";
import { builtIn } from "../support/server.ts";

const rig = useBrowser();

for (const name of COURSE.filter((name) => name.startsWith("exercise-"))) {
  Deno.test(`${name} passes right answers, and fails its start and wrong ones`, async () => {
    await using tab = await rig.open({ at: `?paused&bare&preset=${name}`, size: 16, prepare: clampToFloor });
    const given = await tab.call("document");
    const { file, function: functionName } = given.exercise;
    const solution = builtIn(`shaders/${file}`);
    const { start, end } = bodyOf(solution, functionName);
    const withBody = (body) => solution.slice(0, start) + body + solution.slice(end);
    const { right, wrong } = ANSWERS[name];
    const answers = [
      ["as given", given.shaders[file], false],
      ["the solution", solution, true],
      ["another right one", withBody(right), true],
      ...Object.entries(wrong).map(([mistake, body]) => [mistake, withBody(body), false]),
    ];
    const verdicts = [];
    for (const [what, text] of answers) {
      const { problems, distance, isPassed } = await tab.call("check", {
        ...given,
        shaders: { [file]: text },
      });
      assert.deepEqual(problems, [], what);
      figure(`${name}, ${what}`, distance);
      verdicts.push([what, isPassed]);
    }
    assert.deepEqual(verdicts, answers.map(([what, , isPassed]) => [what, isPassed]));
  });
}
