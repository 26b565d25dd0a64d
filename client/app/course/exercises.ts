/** An exercise is made from the real shader as it is opened, so the two cannot drift apart. */
import type { Document, Exercise } from "../../../common/document.ts";
import { msg } from "../../../common/message.ts";
import { exercisePreset, setsExercise } from "../../../common/preset_catalog.ts";
import { InputError, quote } from "../../../common/problem.ts";
import { didYouMean } from "../../../common/suggest.ts";
import { bodyOf } from "../../glsl/functions.ts";
import type { Files } from "../workspace/files.ts";

/** A document with an exercise. The rest tells which preset set that. */
export type Task = Pick<Document, "title" | "preset"> & { exercise: Exercise };

/** The built-in text comes before the disk's, which a lecture may have changed. */
export function solutionText(task: Task, files: Files): string {
  const { file, function: name } = task.exercise;
  const own = exercisePreset(task, files.presets.value)?.document.shaders;
  const texts = [own?.[file], files.builtInShaders.value.get(file), files.diskShaders.value.get(file)]
    .filter((text) => text !== undefined);
  const text = texts.find((text) => bodyOf(text, name));
  if (text !== undefined) return text;
  throw new InputError(
    texts.length > 0
      ? msg("exercise.noFunction", { name: quote(name), file })
      : msg("exercise.noFile", { file: quote(file), hint: didYouMean(file, files.diskShaders.value.keys()) }),
  );
}

export function starterText(task: Task, files: Files): string {
  const text = solutionText(task, files);
  const { start, end } = bodyOf(text, task.exercise.function)!;
  return `${text.slice(0, start)}\n${task.exercise.start.replace(/^(?=.)/gm, "  ")}\n${text.slice(end)}`;
}

/** Nothing for an exercise whose solution this workspace lacks, as one from a link may. */
export function starterTextIfAny(
  { title, preset, exercise }: Partial<Task>,
  files: Files,
): string | undefined {
  try {
    return exercise && starterText({ title, preset, exercise }, files);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** A preset that holds someone's answer is left as it is. Throws if its exercise cannot be made. */
export function presetWithStarter(preset: Document, files: Files): Document {
  return setsExercise(preset, files.presets.value)
    ? withText(preset, starterText(preset as Task, files))
    : preset;
}

/** An exercise with no answer is at its start. Without a text of its own, it would show the solution. */
export function withStarter(document: Document, files: Files): Document {
  const isAnswered = document.exercise && document.shaders?.[document.exercise.file] !== undefined;
  const given = isAnswered ? undefined : starterTextIfAny(document, files);
  return given === undefined ? document : withText(document, given);
}

function withText(document: Document, text: string): Document {
  return { ...document, shaders: { ...document.shaders, [document.exercise!.file]: text } };
}
