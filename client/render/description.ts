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
import type { SceneDesc } from "../scene/scene_desc.ts";
import { preprocess, type Shaders } from "../glsl/preprocess.ts";
import { parseShaderFile } from "../glsl/shader_file.ts";
import { loadSources, type Pass } from "../graph/pass.ts";
import type { Fallbacks } from "../graph/plan.ts";
import { bakingPass } from "./old/baking.ts";
import { CANVAS } from "./old/canvas/canvas.ts";
import { ENVIRONMENT, skyPass } from "./old/environment/sky.ts";
import { PATH } from "./old/path/path.ts";
import { RASTER } from "./old/raster.ts";
import { QUALITIES, type Quality, RENDERING } from "./old/quality.ts";
import { passesIn, type Pipeline, type PipelineConfig, stagesIn } from "./old/stage.ts";
import type { Scene } from "../scenes/scene.ts";

export interface RenderDescription {
  scene: Scene;
  params: Values;
  /** The document's own passes. */
  extraPasses: readonly string[];
  shaders: Shaders;
  builtInShaders: Shaders;
  /** What draws in place of a broken shader, if not the built-in one: that may be an exercise's solution. */
  fallbackShaders?: Shaders;
  images?: PipelineConfig["images"];
  /** The environment map that the document names, once it has loaded. */
  photograph?: Upload;
  transfer?: PipelineConfig["transfer"];
}

export interface ParameterSchema {
  /** Every parameter that can be set, whether in use or not. */
  table: ParameterTable;
  /** Those in use, under the headings of the controls. */
  groups: ParameterGroup[];
  /** The shaders of every pass, includes too. */
  files: string[];
  /** Why the picture may look broken. */
  hints: string[];
  /** The stems of files with a mistake in them, whose parameters may therefore be missing from `table`. */
  brokenGroups: string[];
}

/** What the path tracer's atlas allows for a map that a shader bakes. */
const BAKED_MAP_SIDE = 1024;

export function pipelineOf({ scene, params }: RenderDescription): Pipeline {
  return scene.isFlat ? CANVAS : valuesOf(RENDERING, params).renderer === "path" ? PATH : RASTER;
}

export function mapsOf({ maps, images }: Scene): string[] {
  return [...Object.keys(maps), ...images?.keys() ?? []];
}

/** The pipeline's, and the images that the scene and the passes bring. */
export function fallbacksOf(description: RenderDescription, passes: readonly Pass[]): Fallbacks {
  const bindings = passes.flatMap((pass) => Object.values(pass.bindings ?? {}));
  const uploads = bindings.flatMap(({ buffer, upload }) => upload ? [[buffer, { upload }]] : []);
  const maps = [...description.scene.images ?? []].map(([name, upload]) => [name, { upload }]);
  return { ...pipelineOf(description).fallbacks, ...Object.fromEntries([...uploads, ...maps]) };
}

export function passesOf(description: RenderDescription, quality: Quality, scenery?: SceneDesc): Pass[] {
  const constants = scenery && pipelineOf(description).constants?.(scenery);
  const sources = description.extraPasses.map((fragment) =>
    preprocess(fragment, description.shaders, description.params)
  );
  const buffers = (role: "inputs" | "outputs"): string[] =>
    sources.flatMap((source) => source[role].map((each) => "buffer" in each ? each.buffer : each.name));
  const wanted = buffers("inputs").filter((buffer) => !buffers("outputs").includes(buffer));
  const builtIn = [
    ...mapPasses(description.scene),
    ...skyPasses(description),
    ...passesIn(pipelineOf(description), setupOf(description, quality), wanted).map((pass) => ({
      ...pass,
      constants,
    })),
  ];
  const names = new Set(builtIn.map((pass) => pass.name));
  const extra = [...new Set(description.extraPasses)].map((fragment): Pass => {
    const name = names.has(fileStem(fragment)) ? fragment : fileStem(fragment);
    names.add(name);
    return { name, fragment };
  });
  return [...builtIn, ...extra];
}

export function schemaOf(description: RenderDescription): ParameterSchema {
  const { scene, params, shaders } = description;
  const config = setupOf(description, QUALITIES.high);
  const declaredBy = (passes: Pass[]): ParameterTable =>
    tableOf(passes.flatMap((pass) => {
      const { vertex, fragment } = loadSources(pass, shaders, params);
      return [...vertex.parameters, ...fragment.parameters];
    }));

  const groups = withoutRepeats([
    { title: "Rendering", parameters: RENDERING },
    ...description.extraPasses.map((fragment) => ({
      title: fragment,
      parameters: declaredBy([{ name: "", fragment }]),
    })),
    ...scene.groups,
    { title: "Materials", parameters: declaredBy(mapPasses(scene)) },
    {
      title: "Environment",
      parameters: { ...scene.hasSky && ENVIRONMENT, ...declaredBy(skyPasses(description)) },
    },
    ...stagesIn(pipelineOf(description), config).map((stage) => {
      const technique = stage.choose(params);
      return {
        title: stage.title,
        note: technique.obstacle?.(config) ?? technique.caveat?.(config),
        parameters: { ...technique.parameters, ...declaredBy(technique.passes(config)) },
      };
    }),
  ]);
  // The built-in declarations lie underneath, so that a half-typed annotation does not cost a value.
  const table: Record<string, Parameter> = {};
  const brokenGroups = [];
  for (const layer of [description.builtInShaders, shaders]) {
    for (const [path, text] of layer) {
      const { declared, problems } = parseShaderFile(path, text);
      for (const { meaning } of declared) {
        if (meaning.role === "parameter") table[meaning.key] = meaning.parameter;
      }
      if (problems.length > 0) brokenGroups.push(fileStem(path));
    }
  }
  Object.assign(
    table,
    ENVIRONMENT,
    ...[RASTER, PATH, CANVAS].flatMap((pipeline) => pipeline.stages).map((stage) => stage.parameters),
    ...groups.map((group) => group.parameters),
  );
  const files = passesOf(description, QUALITIES.high).flatMap((pass) =>
    loadSources(pass, shaders, params).files
  );
  const obstacles = stagesIn(pipelineOf(description), config).map((stage) =>
    stage.choose(params).obstacle?.(config)
  );
  const hints = [scene.hint, ...obstacles].filter((hint) => hint !== undefined);
  return { table, groups, files: [...new Set(files)], hints, brokenGroups };
}

function setupOf(
  { scene, params, images = new Map(), transfer }: RenderDescription,
  quality: Quality,
): PipelineConfig {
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

function skyPasses({ scene, params, photograph }: RenderDescription): Pass[] {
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
