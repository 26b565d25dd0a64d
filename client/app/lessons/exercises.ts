/** An exercise is made from the real shader as it is opened, so the two cannot drift apart. */
import type { Document, Exercise } from "../../../common/document.ts";
import { InputError, quote } from "../../../common/problem.ts";
import { didYouMean } from "../../../common/suggest.ts";
import { bodyOf } from "../../glsl/functions.ts";
import type { Files } from "../files.ts";

/** The built-in text comes first: what is on disk in its place may be a student's answer. */
export function finishedText({ file }: Exercise, files: Files): string {
  const text = files.builtInShaders.value.get(file) ?? files.diskShaders.value.get(file);
  if (text !== undefined) return text;
  throw new InputError(
    `"exercise.file" names ${quote(file)}, but there is no such file.${
      didYouMean(file, files.diskShaders.value.keys())
    }`,
  );
}

export function givenText(exercise: Exercise, files: Files): string {
  const text = finishedText(exercise, files);
  const body = bodyOf(text, exercise.function);
  if (!body) {
    throw new InputError(
      `"exercise.function" names ${quote(exercise.function)}, but ${exercise.file} has no such function.`,
    );
  }
  return `${text.slice(0, body.start)}\n${exercise.start.replace(/^(?=.)/gm, "  ")}\n${text.slice(body.end)}`;
}

/** A preset that has a text of its own for the file holds someone's answer, and is left as it is. */
export function setsExercise({ exercise, shaders = {} }: Document): boolean {
  return exercise !== undefined && !Object.hasOwn(shaders, exercise.file);
}

export function asGiven(preset: Document, files: Files): Document {
  if (!setsExercise(preset)) return preset;
  return {
    ...preset,
    shaders: { ...preset.shaders, [preset.exercise!.file]: givenText(preset.exercise!, files) },
  };
}
