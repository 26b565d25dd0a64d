/** From a document to what an engine draws. */
import type { Document } from "../../../common/document.ts";
import { directionsIfValid, lessonIn } from "../../../common/lesson.ts";
import { type Message, msg } from "../../../common/message.ts";
import { accepts, sameValue, validateValue, type Value, type Values } from "../../../common/parameters.ts";
import { InputError, quote } from "../../../common/problem.ts";
import { didYouMean } from "../../../common/suggest.ts";
import type { LitModel } from "../../assets/models/loaded.ts";
import type { Shaders } from "../../glsl/preprocess.ts";
import type { RenderDescription } from "../../render/description.ts";
import { type ParameterSchema, schemaOf } from "../../render/schema.ts";
import type { SceneAssets } from "../../scenes/custom/placed_object.ts";
import { withData } from "../../scenes/custom/with_data.ts";
import type { SceneDefinition } from "../../scenes/scene.ts";
import { sceneNamed } from "../../scenes/scenes.ts";
import type { Files } from "../workspace/files.ts";

/** With the scene's definition, which has its simulation. */
export interface DocumentDescription extends RenderDescription {
  definition: SceneDefinition;
}

/** Its environment map, images and precomputed data are left to the caller. */
export function describeDocument(
  document: Document,
  files: Files,
  model?: LitModel,
  assets = NO_ASSETS,
): DocumentDescription {
  const { params = {}, passes = [], shaders = {} } = document;
  const definition = definitionOf(document, model, assets);
  return {
    definition,
    scene: definition.describe(params),
    params,
    extraPasses: passes,
    shaders: overDisk(shaders, files),
    builtInShaders: files.builtInShaders.value,
    pinnedFiles: filesNamedBy(document),
  };
}

export const NO_ASSETS: SceneAssets = { models: new Map(), images: new Map() };

/** The document's scene, round its model, with its objects and lights. */
export function definitionOf(
  { scene, objects = [], lights = [], environment }: Pick<
    Document,
    "scene" | "objects" | "lights" | "environment"
  >,
  model: LitModel | undefined,
  assets: SceneAssets,
): SceneDefinition {
  const bare = sceneNamed(scene);
  const definition = model && bare.withModel?.(model) || bare;
  if (objects.length + lights.length === 0 && !bare.isEmpty) return definition;
  if (bare.describe({}).canvas) throw new InputError(msg("scene.takesNoObjects"));
  return withData(definition, { objects, lights, assets, hasEnvironment: environment !== undefined });
}

export function overDisk(edits: Readonly<Record<string, string>>, files: Files): Shaders {
  return new Map([...files.diskShaders.value, ...Object.entries(edits)]);
}

/** The shaders that its exercise is about, and that its lesson opens. */
export function filesNamedBy({ exercise, notes }: Pick<Document, "exercise" | "notes">): string[] {
  const opened = lessonIn(notes).steps.flatMap((step) => directionsIfValid(step).open?.split("#")[0] ?? []);
  return [...new Set([...exercise ? [exercise.file] : [], ...opened])];
}

/** Throws if anything but the document's `params` is wrong. */
export function validatedSchema(document: Document, files: Files): ParameterSchema {
  const description = describeDocument(document, files);
  const { definition, shaders } = description;
  for (const path of description.extraPasses) {
    if (!/\.frag$/i.test(path)) throw new InputError(msg("pass.notFragment", { path: quote(path) }));
    if (shaders.has(path)) continue;
    throw new InputError(
      msg("pass.unknownFile", { path: quote(path), hint: didYouMean(path, shaders.keys()) }),
    );
  }
  const { camera } = document;
  const { position, target } = { ...definition.camera, ...camera };
  const isFramedLater = definition.defaultModel && !(camera?.position && camera.target);
  if (sameValue(position, target) && !isFramedLater) {
    throw new InputError(msg("camera.degenerate"));
  }
  return schemaOf(description, definition.groups);
}

/** What is wrong with each value that is, by its key. */
export function validateValues(params: Values = {}, schema: ParameterSchema): Map<string, Message> {
  return new Map(
    Object.entries(params).flatMap(([key, value]) => {
      const error = !isInBrokenGroup(key, schema) && validateValue(key, value, schema.table);
      return error ? [[key, error]] : [];
    }),
  );
}

/** The value of a parameter whose annotation is broken is kept for when it is mended. */
function isInBrokenGroup(key: string, { table, brokenGroups }: ParameterSchema): boolean {
  return !Object.hasOwn(table, key) && brokenGroups.some((stem) => key.startsWith(`${stem}.`));
}

/** The values that are valid, and not the default. */
export function nonDefaultValues(params: Values, schema: ParameterSchema): Values {
  const { table } = schema;
  const differs = ([key, value]: [string, Value]): boolean =>
    Object.hasOwn(table, key)
      ? accepts(table[key], value) && !sameValue(value, table[key].default)
      : isInBrokenGroup(key, schema);
  return Object.fromEntries(Object.entries(params).filter(differs));
}
