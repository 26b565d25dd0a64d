/** What a document amounts to before anything is compiled: its passes, their files and its parameters. */
import type { Parameter, ParameterGroup, ParameterTable, Values } from "../../common/parameters.ts";
import { fileStem } from "../../common/paths.ts";
import type { ShaderParameter } from "../glsl/annotations.ts";
import type { Shaders } from "../glsl/preprocess.ts";
import { parseShaderFile } from "../glsl/shader_file.ts";
import { loadSources, type Pass } from "../graph/pass.ts";
import type { Fallbacks } from "../graph/plan.ts";
import { CANVAS } from "../passes/canvas/canvas.ts";
import { RASTER } from "../passes/raster.ts";
import { QUALITIES, type Quality, RENDERING } from "../passes/quality.ts";
import { passesIn, type Pipeline, type Setup } from "../passes/stage.ts";
import type { Scene } from "../scenes/scene.ts";

export interface Recipe {
  scene: Scene;
  params: Values;
  /** The document's own passes. */
  extraPasses: readonly string[];
  shaders: Shaders;
  builtInShaders: Shaders;
  images?: Setup["images"];
}

export interface Outline {
  /** Every parameter that can be set, whether in use or not. */
  table: ParameterTable;
  /** Those in use, under the headings of the controls. */
  groups: ParameterGroup[];
  /** The shaders of every pass, includes too. */
  files: string[];
  /** The stems of files with a mistake in them, whose parameters may therefore be missing from `table`. */
  doubtful: string[];
}

export function pipelineOf({ scene }: Recipe): Pipeline {
  return scene.isFlat ? CANVAS : RASTER;
}

/** The pipeline's, and the images that its passes bring. */
export function fallbacksOf(recipe: Recipe, passes: readonly Pass[]): Fallbacks {
  const bindings = passes.flatMap((pass) => Object.values(pass.bindings ?? {}));
  const uploads = bindings.flatMap(({ buffer, upload }) => upload ? [[buffer, { upload }]] : []);
  return { ...pipelineOf(recipe).fallbacks, ...Object.fromEntries(uploads) };
}

export function passesOf(recipe: Recipe, quality: Quality): Pass[] {
  const builtIn = [...mapPasses(recipe.scene), ...passesIn(pipelineOf(recipe), setupOf(recipe, quality))];
  const names = new Set(builtIn.map((pass) => pass.name));
  const extra = [...new Set(recipe.extraPasses)].map((fragment): Pass => {
    const name = names.has(fileStem(fragment)) ? fragment : fileStem(fragment);
    names.add(name);
    return { name, fragment };
  });
  return [...builtIn, ...extra];
}

export function outlineOf(recipe: Recipe): Outline {
  const { scene, params, shaders } = recipe;
  const { stages } = pipelineOf(recipe);
  const setup = setupOf(recipe, QUALITIES.high);
  const declaredBy = (passes: Pass[]): ParameterTable =>
    tableOf(passes.flatMap((pass) => {
      const { vertex, fragment } = loadSources(pass, shaders, params);
      return [...vertex.parameters, ...fragment.parameters];
    }));

  const groups = withoutRepeats([
    { title: "Rendering", parameters: RENDERING },
    ...recipe.extraPasses.map((fragment) => ({
      title: fragment,
      parameters: declaredBy([{ name: "", fragment }]),
    })),
    ...scene.groups,
    { title: "Materials", parameters: declaredBy(mapPasses(scene)) },
    ...stages.map((stage) => {
      const technique = stage.choose(params);
      return {
        title: stage.title,
        parameters: { ...technique.parameters, ...declaredBy(technique.passes(setup)) },
      };
    }),
  ]);
  // The built-in declarations lie underneath, so that a half-typed annotation does not cost a value.
  const table = Object.assign(
    {},
    declaredIn(recipe.builtInShaders),
    declaredIn(shaders),
    ...[...RASTER.stages, ...CANVAS.stages].map((stage) => stage.parameters),
    ...groups.map((group) => group.parameters),
  );
  const files = passesOf(recipe, QUALITIES.high).flatMap((pass) => loadSources(pass, shaders, params).files);
  const doubtful = [...shaders].filter(([path, text]) => parseShaderFile(path, text).problems.length > 0);
  return { table, groups, files: [...new Set(files)], doubtful: doubtful.map(([path]) => fileStem(path)) };
}

function setupOf({ scene, params, images = new Map() }: Recipe, quality: Quality): Setup {
  return { params, quality, images, maps: Object.keys(scene.maps) };
}

function mapPasses(scene: Scene): Pass[] {
  return Object.values(scene.maps).map((fragment) => ({ name: fileStem(fragment), fragment }));
}

function declaredIn(shaders: Shaders): ParameterTable {
  const meanings = [...shaders].flatMap(([path, text]) =>
    parseShaderFile(path, text).declared.map((d) => d.meaning)
  );
  return tableOf(meanings.filter((meaning) => meaning.role === "parameter"));
}

function tableOf(declared: readonly ShaderParameter[]): ParameterTable {
  return Object.fromEntries(declared.map(({ key, parameter }) => [key, parameter]));
}

/** An include's parameters belong to every pass that includes it. Each is listed where it first appears. */
function withoutRepeats(groups: ParameterGroup[]): ParameterGroup[] {
  const seen = new Set<string>();
  const isNew = ([key]: [string, Parameter]): boolean => !seen.has(key) && Boolean(seen.add(key));
  return groups
    .map(({ title, parameters }) => ({
      title,
      parameters: Object.fromEntries(Object.entries(parameters).filter(isNew)),
    }))
    .filter(({ parameters }) => Object.keys(parameters).length > 0);
}
