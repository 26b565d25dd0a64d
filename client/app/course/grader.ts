import type { Document, Exercise } from "../../../common/document.ts";
import { msg } from "../../../common/message.ts";
import { sameValue } from "../../../common/parameters.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { exercisePreset } from "../../../common/preset_catalog.ts";
import { InputError, locatedMessage, type Problem } from "../../../common/problem.ts";
import type { Verdict } from "../../../common/script_api.ts";
import { TaskQueue } from "../../../common/task_queue.ts";
import { preprocess } from "../../glsl/preprocess.ts";
import { validatedSchema } from "../document/describe.ts";
import type { Files } from "../workspace/files.ts";
import { type Difference, differenceOf } from "./difference.ts";
import { solutionText, starterText, type Task } from "./exercises.ts";
import type { OffscreenRenderer, RenderedImage } from "./offscreen_renderer.ts";

const DEFAULT_TOLERANCE = 0.05;

export interface Report extends Omit<Verdict, "problems"> {
  problems: Problem[];
  tolerance: number;
  /** Of the trial that went worst. */
  pictures?: {
    own: Pixels;
    finished: Pixels;
    difference: Difference;
    /** The largest difference of the exercise as it is given. */
    largest: number;
  };
}

interface Trial {
  document: Document;
  finished: Exclude<RenderedImage, { problems: Problem[] }>;
  given: Difference;
}

/**
 * Checks an answer by its picture. Only the exercise's file is taken from the student, with any includes that the
 * solution does not use. The scene, the camera and all other shaders are the preset's.
 */
export class Grader {
  readonly #queue = new TaskQueue();
  #prepared?: { from: unknown; trials: Trial[] };

  constructor(private readonly files: Files, private readonly offscreen: OffscreenRenderer) {}

  check(answer: Document): Promise<Report> {
    return this.#queue.run(async () => {
      if (!answer.exercise) throw new InputError(msg("exercise.none"));
      const { name: preset, document = answer } = exercisePreset(answer, this.files.presets.value) ?? {};
      const exercise = document.exercise!;
      const text = answer.shaders?.[exercise.file];
      const report: Report = {
        preset,
        isPassed: false,
        distance: 0,
        problems: [],
        tolerance: exercise.tolerance ?? DEFAULT_TOLERANCE,
      };
      if (text === undefined) {
        const problem = {
          file: exercise.file,
          line: 1,
          message: msg("exercise.noAnswer"),
        };
        return { ...report, distance: 1, problems: [problem] };
      }
      for (const { document: trial, finished, given } of await this.#trialsOf(document, exercise)) {
        const shaders = { ...trial.shaders, ...this.#ownIncludes(answer, trial) };
        const own = await this.#render({ ...trial, shaders }, exercise, text);
        if ("problems" in own) {
          return { ...report, distance: Infinity, problems: own.problems, pictures: undefined };
        }
        const difference = own.buffer.data.length === finished.buffer.data.length
          ? differenceOf(own.buffer, finished.buffer)
          : given;
        const nan = finished.nan ? undefined : own.nan;
        const distance = nan ? Infinity : difference.sum / given.sum;
        if (report.pictures && distance <= report.distance) continue;
        const largest = given.blocks.reduce((a, b) => Math.max(a, b));
        Object.assign(report, {
          distance,
          problems: nan ? [{ file: exercise.file, line: nan.line, message: nan.message }] : [],
          pictures: { own: own.screen, finished: finished.screen, difference, largest },
        });
      }
      return { ...report, isPassed: report.distance <= report.tolerance };
    });
  }

  #ownIncludes({ exercise, shaders = {} }: Document, trial: Document): Record<string, string> {
    const { files } = this;
    const used = validatedSchema(trial, files).files;
    const own = Object.entries(shaders).filter(([path]) => path === exercise!.file || !used.includes(path));
    const all = new Map([...files.diskShaders.value, ...Object.entries(trial.shaders!), ...own]);
    const included = preprocess(exercise!.file, all).files.map(({ path }) => path);
    return Object.fromEntries(own.filter(([path]) => included.includes(path)));
  }

  async #trialsOf(preset: Document, exercise: Exercise): Promise<Trial[]> {
    const { files } = this;
    const from = [preset, files.disk.value, files.models.value];
    if (sameValue(from, this.#prepared?.from)) return this.#prepared!.trials;
    const [solution, start] = [solutionText, starterText].map((textOf) => textOf(preset as Task, files));
    const builtIn = Object.fromEntries(files.builtInShaders.value);
    const shaders = { ...builtIn, ...preset.shaders, [exercise.file]: solution };
    const trials = [];
    for (const params of [{}, ...exercise.trials ?? []]) {
      const document = { ...preset, shaders, params: { ...preset.params, ...params, quality: "high" } };
      const finished = withoutProblems(await this.#render(document, exercise, solution));
      const given = differenceOf(
        withoutProblems(await this.#render(document, exercise, start)).buffer,
        finished.buffer,
      );
      if (!(given.sum > 0 && given.sum < Infinity)) {
        throw new InputError(msg(given.sum === 0 ? "exercise.starterIsSolution" : "exercise.starterIsNan"));
      }
      trials.push({ document, finished, given });
    }
    this.#prepared = { from, trials };
    return trials;
  }

  #render(document: Document, { file, buffer = "screen" }: Exercise, text: string): Promise<RenderedImage> {
    return this.offscreen.render({ ...document, shaders: { ...document.shaders, [file]: text } }, buffer);
  }
}

function withoutProblems(print: RenderedImage): Trial["finished"] {
  if (!("problems" in print)) return print;
  throw new InputError(msg("exercise.brokenReference", { problem: locatedMessage(print.problems[0]) }));
}
