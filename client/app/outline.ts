/** What a document amounts to before anything is compiled: its passes, their files and its parameters. */
import {
  type Parameter,
  type ParameterGroup,
  type ParameterTable,
  type Values,
  valuesOf,
} from "../../common/parameters.ts";
import { fileStem } from "../../common/paths.ts";
import type { Upload } from "../gl/texture.ts";
import type { ShaderParameter } from "../glsl/annotations.ts";
import type { Scenery } from "../geometry/scenery.ts";
import { preprocess, type Shaders } from "../glsl/preprocess.ts";
import { parseShaderFile } from "../glsl/shader_file.ts";
import { loadSources, type Pass } from "../graph/pass.ts";
import type { Fallbacks } from "../graph/plan.ts";
import { bakingPass } from "../passes/baking.ts";
import { CANVAS } from "../passes/canvas/canvas.ts";
import { ENVIRONMENT, skyPass } from "../passes/environment/sky.ts";
import { PATH } from "../passes/path/path.ts";
import { RASTER } from "../passes/raster.ts";
import { QUALITIES, type Quality, RENDERING } from "../passes/quality.ts";
import { passesIn, type Pipeline, type Setup, stagesIn } from "../passes/stage.ts";
import type { Scene } from "../scenes/scene.ts";

export interface Recipe {
  scene: Scene;
  params: Values;
  /** The document's own passes. */
  extraPasses: readonly string[];
  shaders: Shaders;
  builtInShaders: Shaders;
  /** What draws in place of a broken shader, if not the built-in one: that may be an exercise's solution. */
  standIns?: Shaders;
  images?: Setup["images"];
  /** The environment map that the document names, once it has loaded. */
  photograph?: Upload;
  transfer?: Setup["transfer"];
}

export interface Outline {
  /** Every parameter that can be set, whether in use or not. */
  table: ParameterTable;
  /** Those in use, under the headings of the controls. */
  groups: ParameterGroup[];
  /** The shaders of every pass, includes too. */
  files: string[];
  /** Why the picture may look broken. */
  hints: string[];
  /** The stems of files with a mistake in them, whose parameters may therefore be missing from `table`. */
  doubtful: string[];
}

/** What the path tracer's atlas allows for a map that a shader bakes. */
const BAKED_MAP_SIDE = 1024;

export function pipelineOf({ scene, params }: Recipe): Pipeline {
  return scene.isFlat ? CANVAS : valuesOf(RENDERING, params).renderer === "path" ? PATH : RASTER;
}

export function mapsOf({ maps, images }: Scene): string[] {
  return [...Object.keys(maps), ...images?.keys() ?? []];
}

/** The pipeline's, and the images that the scene and the passes bring. */
export function fallbacksOf(recipe: Recipe, passes: readonly Pass[]): Fallbacks {
  const bindings = passes.flatMap((pass) => Object.values(pass.bindings ?? {}));
  const uploads = bindings.flatMap(({ buffer, upload }) => upload ? [[buffer, { upload }]] : []);
  const maps = [...recipe.scene.images ?? []].map(([name, upload]) => [name, { upload }]);
  return { ...pipelineOf(recipe).fallbacks, ...Object.fromEntries([...uploads, ...maps]) };
}

export function passesOf(recipe: Recipe, quality: Quality, scenery?: Scenery): Pass[] {
  const constants = scenery && pipelineOf(recipe).constants?.(scenery);
  const sources = recipe.extraPasses.map((fragment) => preprocess(fragment, recipe.shaders, recipe.params));
  const buffers = (role: "inputs" | "outputs"): string[] =>
    sources.flatMap((source) => source[role].map((each) => "buffer" in each ? each.buffer : each.name));
  const wanted = buffers("inputs").filter((buffer) => !buffers("outputs").includes(buffer));
  const builtIn = [
    ...mapPasses(recipe.scene),
    ...skyPasses(recipe),
    ...passesIn(pipelineOf(recipe), setupOf(recipe, quality), wanted).map((pass) => ({ ...pass, constants })),
  ];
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
    {
      title: "Environment",
      parameters: { ...scene.hasSky && ENVIRONMENT, ...declaredBy(skyPasses(recipe)) },
    },
    ...stagesIn(pipelineOf(recipe), setup).map((stage) => {
      const technique = stage.choose(params);
      return {
        title: stage.title,
        note: technique.obstacle?.(setup) ?? technique.caveat?.(setup),
        parameters: { ...technique.parameters, ...declaredBy(technique.passes(setup)) },
      };
    }),
  ]);
  // The built-in declarations lie underneath, so that a half-typed annotation does not cost a value.
  const table: Record<string, Parameter> = {};
  const doubtful = [];
  for (const layer of [recipe.builtInShaders, shaders]) {
    for (const [path, text] of layer) {
      const { declared, problems } = parseShaderFile(path, text);
      for (const { meaning } of declared) {
        if (meaning.role === "parameter") table[meaning.key] = meaning.parameter;
      }
      if (problems.length > 0) doubtful.push(fileStem(path));
    }
  }
  Object.assign(
    table,
    ENVIRONMENT,
    ...[RASTER, PATH, CANVAS].flatMap((pipeline) => pipeline.stages).map((stage) => stage.parameters),
    ...groups.map((group) => group.parameters),
  );
  const files = passesOf(recipe, QUALITIES.high).flatMap((pass) => loadSources(pass, shaders, params).files);
  const obstacles = stagesIn(pipelineOf(recipe), setup).map((stage) =>
    stage.choose(params).obstacle?.(setup)
  );
  const hints = [scene.hint, ...obstacles].filter((hint) => hint !== undefined);
  return { table, groups, files: [...new Set(files)], hints, doubtful };
}

function setupOf({ scene, params, images = new Map(), transfer }: Recipe, quality: Quality): Setup {
  const { isPlain = false, isSolid = false, innerLights, hasSky = false, hasProbe = false } = scene;
  const mapSide = Math.max(
    Object.keys(scene.maps).length > 0 ? scene.bakedSide ?? BAKED_MAP_SIDE : 1,
    ...[...scene.images?.values() ?? []].flatMap(({ spec }) => [spec.width, spec.height]),
  );
  return {
    params,
    quality,
    images,
    transfer,
    maps: mapsOf(scene),
    mapSide,
    isPlain,
    isSolid,
    innerLights,
    hasProbe,
    hasMirror: scene.hasMirror?.(params) ?? false,
    hasSky,
    hasBodies: !scene.isAllFixed,
  };
}

function mapPasses(scene: Scene): Pass[] {
  const bakers = [...new Set(Object.values(scene.maps))];
  return bakers.map((fragment) =>
    bakingPass(fragment, Object.keys(scene.maps).filter((map) => scene.maps[map] === fragment))
  );
}

function skyPasses({ scene, params, photograph }: Recipe): Pass[] {
  return scene.hasSky ? [skyPass(params, photograph)] : [];
}

function tableOf(declared: readonly ShaderParameter[]): ParameterTable {
  return Object.fromEntries(declared.map(({ key, parameter }) => [key, parameter]));
}

/** An include's parameters belong to every pass that includes it. Each is listed where it first appears. */
function withoutRepeats(groups: ParameterGroup[]): ParameterGroup[] {
  const seen = new Set<string>();
  const isNew = ([key]: [string, Parameter]): boolean => !seen.has(key) && Boolean(seen.add(key));
  return groups
    .map(({ parameters, ...heading }) => ({
      ...heading,
      parameters: Object.fromEntries(Object.entries(parameters).filter(isNew)),
    }))
    .filter(({ parameters }) => Object.keys(parameters).length > 0);
}
