/** What an engine is asked to draw, and the passes that this amounts to. */
import { memoize } from "../../common/memoize.ts";
import { type Values, valuesOf } from "../../common/parameters.ts";
import { fileStem } from "../../common/paths.ts";
import { constantUpload, levelsOf, type Upload } from "../gl/texture.ts";
import type { ImageInput } from "../glsl/annotations.ts";
import { preprocess, type Shaders } from "../glsl/preprocess.ts";
import type { PassDesc } from "../graph/pass_desc.ts";
import type { Fallbacks } from "../graph/plan.ts";
import { orPredecessor } from "../legacy/substitution.ts";
import { featuresOf } from "../scene/features.ts";
import type { SceneDesc, SceneImage } from "../scene/scene_desc.ts";
import { sceneImageOf } from "../scene/scene_image.ts";
import type { Pipeline, PipelineConfig, Precomputation, Stage } from "./pipeline.ts";
import { CANVAS } from "./pipelines/canvas.ts";
import { PATH } from "./pipelines/path.ts";
import { RASTER } from "./pipelines/raster.ts";
import { QUALITIES, type Quality, RENDERING } from "./quality.ts";

export interface RenderDescription
  extends Pick<PipelineConfig, "environmentMap" | "channelImages" | "precomputed"> {
  scene: SceneDesc;
  params: Values;
  /** The document's own passes. */
  extraPasses: readonly string[];
  shaders: Shaders;
  builtInShaders: Shaders;
  /** Those that the shaders ask for, by name. */
  shaderImages?: ReadonlyMap<string, ImageBitmap>;
  /** What draws in place of a broken shader, if not the built-in one: that may be an exercise's solution. */
  fallbackShaders?: Shaders;
  /** Files that must take part even unedited, since an exercise, a lesson or a watch is about them. */
  pinnedFiles?: readonly string[];
}

export function pipelineOf({ scene, params }: Pick<RenderDescription, "scene" | "params">): Pipeline {
  return featuresOf(scene).isCanvas
    ? CANVAS
    : valuesOf(RENDERING, params).renderer === "path"
    ? PATH
    : RASTER;
}

export interface PrecomputationTask {
  precomputation: Precomputation;
  request: unknown;
}

/** What the chosen techniques need worked out for a description's `precomputed`, if anything. */
export function precomputationOf(
  description: Pick<RenderDescription, "scene" | "params">,
): PrecomputationTask | undefined {
  const config = configOf(description);
  const { precomputation } = Object.values(config.techniques).find((each) => each.precomputation) ?? {};
  const request = precomputation?.request(config);
  return request ? { precomputation: precomputation!, request } : undefined;
}

export function isSameTask(
  { precomputation, request }: PrecomputationTask,
  other?: PrecomputationTask,
): boolean {
  return precomputation === other?.precomputation && precomputation.isSame(request, other.request);
}

export function configOf(
  description: Omit<RenderDescription, "extraPasses" | "shaders" | "builtInShaders">,
  quality: Quality = QUALITIES.high,
): PipelineConfig {
  const { scene, params, environmentMap, channelImages, precomputed } = description;
  const chosen = pipelineOf(description).stages.map((stage) => stage.choose(params));
  const techniques = Object.fromEntries(chosen.flatMap((each) => "slot" in each ? [[each.slot, each]] : []));
  const features = featuresOf(scene);
  return { scene, features, params, quality, techniques, environmentMap, channelImages, precomputed };
}

export function stagesOf(config: PipelineConfig): Stage[] {
  return pipelineOf(config).stages.filter(({ appliesTo }) => appliesTo?.(config.features) ?? true);
}

/** Several techniques may ask for one pass, such as the shadow map. It runs once. */
export function passesOf(description: RenderDescription, quality?: Quality): PassDesc[] {
  const [config, pipeline] = [configOf(description, quality), pipelineOf(description)];
  const constants = pipeline.constants?.(description.scene);
  const asked = [
    ...stagesOf(config).flatMap((stage) => stage.choose(config.params).passes(config)),
    ...unwrittenInputsOf(description).flatMap((buffer) =>
      Object.hasOwn(pipeline.onDemand ?? {}, buffer) ? pipeline.onDemand![buffer](config) : []
    ),
  ];
  const builtIn = asked.filter((pass, index) => asked.findIndex(({ name }) => name === pass.name) === index)
    .map((pass) =>
      orPredecessor({ ...pass, constants: constants && { ...constants, ...pass.constants } }, description)
    );
  const names = new Set(builtIn.map((pass) => pass.name));
  const extra = [...new Set(description.extraPasses)].map((fragment): PassDesc => {
    const name = names.has(fileStem(fragment)) ? fragment : fileStem(fragment);
    names.add(name);
    return { name, fragment };
  });
  return [...builtIn, ...extra];
}

/** The pipeline's, and the images that the scene and the passes bring. */
export function fallbacksOf(description: RenderDescription, passes: readonly PassDesc[]): Fallbacks {
  const bindings = passes.flatMap((pass) => Object.values(pass.bindings ?? {}));
  const uploads = bindings.flatMap(({ buffer, upload }) => upload ? [[buffer, { upload }]] : []);
  const maps = [...description.scene.images ?? []].map((
    [name, image],
  ) => [name, { upload: uploadOf(image) }]);
  return { ...pipelineOf(description).fallbacks, ...Object.fromEntries([...uploads, ...maps]) };
}

/** An image that has not loaded is black. */
export function imageUploadOf({ shaderImages }: RenderDescription, { name, isLinear }: ImageInput): Upload {
  const pixels = shaderImages?.get(name);
  return pixels ? uploadOf(sceneImageOf(pixels, !isLinear)) : NO_IMAGE;
}

const NO_IMAGE = constantUpload([0, 0, 0, 1]);

/** The buffers that the document's own passes read, and that none of them writes. */
function unwrittenInputsOf({ extraPasses, shaders, params }: RenderDescription): string[] {
  const sources = extraPasses.map((fragment) => preprocess(fragment, shaders, params));
  const written = sources.flatMap(({ outputs }) => outputs.map(({ name }) => name));
  return sources.flatMap(({ inputs }) => inputs.map(({ buffer }) => buffer))
    .filter((buffer) => !written.includes(buffer));
}

const uploadOf = memoize(({ pixels, isColor }: SceneImage): Upload => {
  const { width, height } = pixels;
  const format = isColor ? "srgb8" : "rgba8";
  return { pixels, spec: { width, height, format, levels: levelsOf(pixels), repeats: true } };
});
