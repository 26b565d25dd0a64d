import type { Document, Exercise } from "../../../common/document.ts";
import { sameValue } from "../../../common/parameters.ts";
import type { Pixels } from "../../../common/pixels.ts";
import { formatProblem, InputError, type Problem } from "../../../common/problem.ts";
import type { Verdict } from "../../../common/script_api.ts";
import { Turns } from "../../../common/turns.ts";
import type { App } from "../app.ts";
import { Darkroom, type Print } from "./darkroom.ts";
import { type Difference, differenceOf } from "./difference.ts";
import { finishedText, givenText, setsExercise } from "./exercises.ts";

const USUAL_TOLERANCE = 0.05;

export interface Report extends Verdict {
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
  finished: Exclude<Print, { problems: Problem[] }>;
  given: Difference;
}

/**
 * Checks an answer by its picture. Only the exercise's one file is taken from the student: the scene, the camera
 * and all other shaders are the preset's.
 */
export class Examiner {
  readonly #turns = new Turns();
  #darkroom?: Darkroom;
  #prepared?: { from: unknown; trials: Trial[] };

  constructor(private readonly app: App) {}

  check(answer: Document): Promise<Report> {
    return this.#turns.take(async () => {
      if (!answer.exercise) throw new InputError("This document is no exercise.");
      const { name: preset, document = answer } = this.#presetFor(answer) ?? {};
      const exercise = document.exercise!;
      const text = answer.shaders?.[exercise.file] ?? finishedText(exercise, this.app.files);
      const report: Report = {
        preset,
        isPassed: false,
        distance: 0,
        problems: [],
        tolerance: exercise.tolerance ?? USUAL_TOLERANCE,
      };
      for (const { document: trial, finished, given } of await this.#trialsOf(document, exercise)) {
        const own = await this.#print(trial, exercise, text);
        if ("problems" in own) {
          return { ...report, distance: Infinity, problems: own.problems, pictures: undefined };
        }
        const difference = own.buffer.data.length === finished.buffer.data.length
          ? differenceOf(own.buffer, finished.buffer)
          : given;
        const distance = difference.sum / given.sum;
        if (report.pictures && distance <= report.distance) continue;
        const largest = given.blocks.reduce((a, b) => Math.max(a, b));
        Object.assign(report, {
          distance,
          pictures: { own: own.screen, finished: finished.screen, difference, largest },
        });
      }
      return { ...report, isPassed: report.distance <= report.tolerance };
    });
  }

  #presetFor({ title, exercise }: Document): { name: string; document?: Document } | undefined {
    const alike = this.app.presets.menu.value.filter(({ document }) =>
      document && setsExercise(document) && document.exercise!.file === exercise!.file &&
      document.exercise!.function === exercise!.function
    );
    return alike.find((preset) => preset.title === title) ?? alike[0];
  }

  async #trialsOf(preset: Document, exercise: Exercise): Promise<Trial[]> {
    const { files } = this.app;
    const from = [preset, files.disk.value, files.models.value];
    if (sameValue(from, this.#prepared?.from)) return this.#prepared!.trials;
    const shaders = { ...Object.fromEntries(files.builtInShaders.value), ...preset.shaders };
    const trials = [];
    for (const params of [{}, ...exercise.trials ?? []]) {
      const document = { ...preset, shaders, params: { ...preset.params, ...params, quality: "high" } };
      const finished = soundly(await this.#print(document, exercise, finishedText(exercise, files)));
      const given = differenceOf(
        soundly(await this.#print(document, exercise, givenText(exercise, files))).buffer,
        finished.buffer,
      );
      if (!(given.sum > 0 && given.sum < Infinity)) {
        throw new InputError(
          `This exercise cannot be checked: as it is given, it draws ${
            given.sum === 0 ? "the finished picture" : "values that are no numbers"
          }.`,
        );
      }
      trials.push({ document, finished, given });
    }
    this.#prepared = { from, trials };
    return trials;
  }

  #print(document: Document, { file, buffer = "screen" }: Exercise, text: string): Promise<Print> {
    this.#darkroom ??= new Darkroom(this.app.files, this.app.player);
    return this.#darkroom.print({ ...document, shaders: { ...document.shaders, [file]: text } }, buffer);
  }
}

function soundly(print: Print): Trial["finished"] {
  if (!("problems" in print)) return print;
  throw new InputError(`This exercise cannot be checked: ${formatProblem(print.problems[0])}`);
}
