/** Checks each hand-in as the Check button does, against the workspace's own exercises. */
import type { Browser, Page } from "playwright-core";
import { formatProblem, InputError, messageOf } from "../../common/problem.ts";
import type { Verdict } from "../../common/script_api.ts";
import { writeAtomically } from "../atomic_write.ts";
import { launchBrowser } from "../browser.ts";
import { handInFiles, HandIns } from "../class/hand_ins.ts";
import type { GradeCommand } from "../command_line.ts";
import { encodeCsv } from "../csv.ts";
import { causeOf } from "../headless.ts";
import { runLaunched } from "../launched.ts";
import { serve } from "../serve.ts";

const PATIENCE_MS = 120_000;
const COLUMNS = ["name", "exercise", "result", "distance", "time", "file", "remark"] as const;

type Row = Partial<Record<typeof COLUMNS[number], string | number>>;

await runLaunched<GradeCommand>(async (command) => {
  const files = await handInFiles(command.folder);
  if (files.length === 0) throw new InputError(`There are no .json files in ${command.folder}.`);
  await using examiner = examinerAt((await serve({ ...command, host: "127.0.0.1", port: 0 })).url);
  const rows: Row[] = [];
  for (const file of files) {
    const row: Row = { file };
    try {
      const { name, time, document } = await new HandIns(command.folder).read(file);
      Object.assign(row, { name, time });
      if (!document.exercise) throw new InputError("This document is no exercise.");
      Object.assign(row, columnsOf(await examiner.check(document)));
    } catch (error) {
      Object.assign(row, { result: "not graded", remark: causeOf(error) });
    }
    rows.push(row);
    console.log(`${rows.length} of ${files.length}: ${row.result}`);
  }
  const table = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ""))];
  await writeAtomically(command.out, encodeCsv(table)).catch((error) => {
    throw new InputError(`--out: ${messageOf(error)}`);
  });
  console.log(
    `Wrote ${command.out}: ${rows.filter(({ result }) => result === "pass").length} of ${rows.length} pass.`,
  );
});

function columnsOf({ preset, isPassed, distance, problems }: Verdict): Row {
  // Otherwise a student could set the exercise too.
  if (!preset) throw new InputError("This workspace has no such exercise.");
  return {
    exercise: preset,
    result: isPassed ? "pass" : "fail",
    distance: problems.length > 0 || !Number.isFinite(distance) ? "" : Number(distance.toFixed(4)),
    remark: problems.slice(0, 1).map(formatProblem).join(),
  };
}

/** One hand-in may take the browser down. The next then gets a new one. */
function examinerAt(url: string): AsyncDisposable & { check(document: object): Promise<Verdict> } {
  let running: { browser: Browser; page: Page } | undefined;
  const stop = async (): Promise<void> => {
    await running?.browser.close();
    running = undefined;
  };
  return {
    [Symbol.asyncDispose]: stop,
    async check(document): Promise<Verdict> {
      if (!running) {
        const browser = await launchBrowser();
        running = { browser, page: await browser.newPage() };
        await running.page.goto(`${url}?paused&bare&preset=canvas`);
      }
      const { page } = running;
      let timer: ReturnType<typeof setTimeout> | undefined;
      try {
        return await Promise.race([
          page.evaluate((text) => tumblebox.check(JSON.parse(text)), JSON.stringify(document)),
          new Promise<never>((_, reject) =>
            timer = setTimeout(reject, PATIENCE_MS, "It took too long to draw.")
          ),
        ]);
      } catch (error) {
        await stop();
        throw error;
      } finally {
        clearTimeout(timer);
      }
    },
  };
}
