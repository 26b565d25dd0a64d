import * as z from "zod/mini";
import { type Game, GAME_FIELDS, SHOT_FIELDS } from "./game.ts";
import { LIMITS, megabytes } from "./limits.ts";
import type { Values } from "./parameters.ts";
import { isShaderPath, SHADER_PATH_RULE } from "./paths.ts";
import { InputError, quote } from "./problem.ts";
import { didYouMean } from "./suggest.ts";
import { normaliseText } from "./text.ts";

export const DOCUMENT_VERSION = 1;

export interface Camera {
  position: readonly [number, number, number];
  target: readonly [number, number, number];
  /** Vertical, in degrees. */
  fov: number;
}

/** One function of a shader is left to write. docs/lessons.md describes each field. */
export interface Exercise {
  file: string;
  function: string;
  start: string;
  buffer?: string;
  tolerance?: number;
  trials?: readonly Values[];
  /** In a preset: its text for `file` is an answer, not the solution. */
  isAnswered?: boolean;
}

/** Everything a user can change. It is data only: nothing in it runs as JavaScript. */
export interface Document {
  version: typeof DOCUMENT_VERSION;
  title?: string;
  scene?: string;
  params?: Values;
  shaders?: Readonly<Record<string, string>>;
  passes?: readonly string[];
  /** The name of the image file that each channel of the canvas shows. The files stay on the machine. */
  images?: Readonly<Record<string, string>>;
  camera?: Partial<Camera>;
  model?: string;
  /** A map of the light from all round: a path in the workspace, or the name of a dropped file. */
  environment?: string;
  game?: Game;
  exercise?: Exercise;
  notes?: string;
}

const text = z.string("text");
const shaderPath = z.string(SHADER_PATH_RULE).check(z.refine(isShaderPath, SHADER_PATH_RULE));
const coordinate = z.number("a number").check(z.refine((x) => Math.abs(x) <= 1e9, "within ±1e9"));
const point = z.tuple([coordinate, coordinate, coordinate], "three numbers");
const fovRule = "an angle from 1 to 170 degrees";
const shaderRule = `text of at most ${megabytes(LIMITS.fileBytes)}`;

const cameraFields = {
  position: z.optional(point),
  target: z.optional(point),
  fov: z.optional(z.number(fovRule).check(z.gte(1, fovRule), z.lte(170, fovRule))),
};

// Which values fit depends on the shaders, so the parameter table checks them later.
const values = z.record(z.string(), z.any(), "an object of keys and values");
const shareRule = "a number from 0 to 0.9";

const exerciseFields = {
  file: shaderPath,
  function: text,
  start: text,
  buffer: z.optional(text),
  tolerance: z.optional(z.number(shareRule).check(z.gte(0, shareRule), z.lte(0.9, shareRule))),
  trials: z.optional(z.array(values, "a list").check(z.maxLength(8, "a list of at most 8"))),
  isAnswered: z.optional(z.boolean("true or false")),
};

const fields = {
  version: z.literal(DOCUMENT_VERSION, String(DOCUMENT_VERSION)),
  title: z.optional(text),
  scene: z.optional(text),
  params: z.optional(values),
  shaders: z.optional(z.record(
    shaderPath,
    z.string(shaderRule).check(z.maxLength(LIMITS.fileBytes, shaderRule)),
    "an object of paths and texts",
  )),
  passes: z.optional(z.array(shaderPath, "a list of paths")),
  images: z.optional(z.record(z.string(), text, "an object of channels and file names")),
  camera: z.optional(z.strictObject(cameraFields, "an object with position, target and fov")),
  model: z.optional(text),
  environment: z.optional(text),
  game: z.optional(z.strictObject(GAME_FIELDS, "an object with balls and shot")),
  exercise: z.optional(z.strictObject(exerciseFields, "an object with file, function and start")),
  notes: z.optional(text),
};

const FIELDS_AT: Record<string, object> = {
  "": { ...fields, base: text },
  camera: cameraFields,
  exercise: exerciseFields,
  game: GAME_FIELDS,
  "game.shot": SHOT_FIELDS,
};

const schema = z.strictObject(fields, "a JSON object");

/** Checks the shape of a document that has no `base` left, and returns a copy in canonical form. */
export function parseDocument(input: unknown): Document {
  refuseNewerVersion(input);
  const result = z.safeParse(schema, input, { reportInput: true });
  if (!result.success) throw new InputError(explain(result.error.issues[0]));
  const shaders = Object.entries(result.data.shaders ?? {}).map((
    [path, text],
  ) => [path, normaliseText(text)]);
  return canonical(structuredClone({ ...result.data, shaders: Object.fromEntries(shaders) }));
}

export function isOfNewerVersion(input: unknown): input is { version: number } {
  return isRecord(input) && typeof input.version === "number" && input.version > DOCUMENT_VERSION;
}

export function refuseNewerVersion(input: unknown): void {
  if (isOfNewerVersion(input)) {
    throw new InputError(
      `This document has version ${input.version} and this Tumblebox reads up to ${DOCUMENT_VERSION}. ` +
        "Open it with a newer Tumblebox.",
    );
  }
}

function explain(issue: z.core.$ZodIssue): string {
  const where = issue.path.length ? `"${issue.path.join(".")}"` : "A document";
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys(FIELDS_AT[issue.path.join(".")]);
    if (issue.keys[0].includes(".")) {
      return `${quote(issue.keys[0])} is a parameter, so it belongs inside "params".`;
    }
    return `${where} has no field ${quote(issue.keys[0])}.${didYouMean(issue.keys[0], known)}`;
  }
  if (issue.code === "invalid_key") return `${quote(issue.path.at(-1))} is not ${SHADER_PATH_RULE}.`;
  const found = issue.input === undefined ? "but it is missing" : `not ${quote(issue.input)}`;
  return `${where} must be ${issue.message}, ${found}.`;
}

/** Fields in one order, keys sorted and nothing empty, so that equal documents are equal as text. */
export function canonical(document: Document): Document {
  const entries = (Object.keys(fields) as (keyof Document)[])
    .map((field) => [field, document[field]] as const)
    .filter(([, value]) => typeof value === "object" ? Object.keys(value).length > 0 : value)
    .map(([field, value]) => [field, isRecord(value) ? sortKeys(value) : value]);
  return Object.fromEntries(entries);
}

function sortKeys(record: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => a < b ? -1 : 1));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
