/** Checks each hand-in as the Check button does, against the workspace's own exercises. */
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import type { HandIn } from "../../common/classroom.ts";
import { msg } from "../../common/message.ts";
import { catalogOf, setsExercise } from "../../common/preset_catalog.ts";
import { errorText, formatProblem, InputError } from "../../common/problem.ts";
import type { Verdict } from "../../common/script_api.ts";
import { writeAtomically } from "../atomic_write.ts";
import { launchBrowser } from "../browser.ts";
import { readBuiltIn } from "../built_in.ts";
import { handInsFrom, readSubmission, senderOf, submissionsIn } from "../class/submissions.ts";
import type { GradeCommand } from "../command_line.ts";
import { encodeCsv } from "../csv.ts";
import { causeOf } from "../headless.ts";
import { runLaunched } from "../launched.ts";
import { serve } from "../serve.ts";

const PATIENCE_MS = 120_000;
const COLUMNS = ["name", "exercise", "result", "distance", "time", "file", "remark"] as const;

type Row = Partial<Record<typeof COLUMNS[number], string | number>>;

await runLaunched<GradeCommand>(async (command) => {
  const { folder, out } = command;
  const files = (await submissionsIn(folder)).filter((file) => join(folder, file) !== out);
  if (files.length === 0) throw new InputError(msg("grade.noFiles", { folder }));
  const { url, workspace } = await serve({ ...command, host: "127.0.0.1", port: 0 });
  const catalog = catalogOf(workspace.files.texts, readBuiltIn);
  const exercises = catalog.flatMap(({ document }) => setsExercise(document, catalog) ? document! : []);
  await using grader = examinerAt(url);

  const notGraded = (error: unknown): Row => ({ result: "not graded", remark: causeOf(error) });
  async function grade(read: () => HandIn): Promise<Row> {
    const { name, time, document } = read();
    const columns = document.exercise
      ? await grader.check(document).then(columnsOf).catch(notGraded)
      : notGraded("This document is no exercise.");
    return { name, time, ...columns };
  }

  const rows: Row[] = [];
  for (const [index, file] of files.entries()) {
    const note = (row: Row): void => {
      rows.push({ file, name: senderOf(file), ...row });
      console.log(`${index + 1} of ${files.length}: ${row.result}, ${JSON.stringify(file)}`);
    };
    try {
      const readers = handInsFrom(await readSubmission(folder, file), file, exercises);
      for (const read of readers) note(await grade(read).catch(notGraded));
    } catch (error) {
      note(notGraded(error));
    }
  }
  const table = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ""))];
  const written = await writeTable(out, encodeCsv(table));
  console.log(
    `Wrote ${written}: ${rows.filter(({ result }) => result === "pass").length} of ${rows.length} pass.`,
  );
});

/** Excel locks a table that it has open, and the marks took too long to be thrown away. Returns where they went. */
async function writeTable(out: string, csv: Uint8Array): Promise<string> {
  const writeTo = (path: string): Promise<string> => writeAtomically(path, csv).then(() => path);
  return await writeTo(out).catch((error) => {
    console.warn(`${out} could not be replaced, and may be open in another program: ${errorText(error)}`);
    const time = new Date().toISOString().slice(0, 19).replaceAll(":", "");
    return writeTo(out.replace(/\.csv$/i, `-${time}$&`));
  }).catch(async () => writeTo(await Deno.makeTempFile({ prefix: "marks-", suffix: ".csv" })));
}

function columnsOf({ preset, isPassed, distance, problems }: Verdict): Row {
  // Otherwise a student could set the exercise too.
  if (!preset) throw new InputError(msg("grade.unknownExercise"));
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
