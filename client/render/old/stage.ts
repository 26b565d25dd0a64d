import { menu, type ParameterTable, valueOf, type Values } from "../../../common/parameters.ts";
import type { SceneDesc } from "../../scene/scene_desc.ts";
import type { Uniforms } from "../../gl/program.ts";
import type { Upload } from "../../gl/texture.ts";
import type { Constants } from "../../glsl/constants.ts";
import type { Fallbacks } from "../../graph/plan.ts";
import type { Transfer } from "../providers/transfer/bake.ts";
import type { Moment } from "./uniforms.ts";
import type { Pass } from "../../graph/pass.ts";
import type { Quality } from "./quality.ts";

/** What decides which passes a frame has. */
export interface PipelineConfig {
  params: Values;
  quality: Quality;
  /** The buffers that the scene's materials use as maps. */
  maps: readonly string[];
  /** The longest side of any of them. */
  mapSide: number;
  /** These are the scene's: see scenes/scene.ts. */
  isPlain: boolean;
  isSolid: boolean;
  innerLights?: number;
  hasProbe: boolean;
  hasMirror: boolean;
  hasSky: boolean;
  hasBodies: boolean;
  /** Precomputed for this scene and these parameters, once that is done. */
  transfer?: Transfer;
  /** Dropped images, by the key of the channel that shows each. */
  images: ReadonlyMap<string, Upload>;
}

/** One way of making a frame. */
export interface Pipeline {
  stages: readonly Stage[];
  /** What stands in for a technique that is off. */
  fallbacks: Fallbacks;
  /** The passes for buffers that a user's pass may read whichever techniques are chosen. */
  onDemand?: Readonly<Record<string, (config: PipelineConfig) => Pass[]>>;
  /** How often a paused instant is drawn, from a fresh history, until it has settled. With 0, history is kept. */
  framesToSettle(params: Values): number;
  /** It traces rays, and a paused picture gathers samples up to this many. */
  maxSamples?(params: Values): number;
  /** Lower qualities may draw it at a smaller size. */
  scalesDown: boolean;
  /** Those of its uniforms that its own passes may have compiled in. */
  constants?(scenery: SceneDesc): Constants;
  /** Built-in uniforms beyond those that every shader has. */
  uniforms(moment: Moment): Uniforms;
}

export interface Technique {
  /** Those that are not a shader's uniforms: sizes, counts of passes, switches. */
  parameters?: ParameterTable;
  passes(config: PipelineConfig): Pass[];
  /** What it cannot do in this scene, and why. The controls show it. */
  caveat?(config: PipelineConfig): string | undefined;
  /** Why it does nothing at all in this scene. That is said over the picture. */
  obstacle?(config: PipelineConfig): string | undefined;
  /** Built-in uniforms that it offers to every shader. */
  uniforms?(scenery: SceneDesc, params: Values, quality: Quality): Uniforms;
  /** How often a paused instant must be drawn before its result stops changing, if more than once. */
  framesToSettle?(params: Values): number;
}

/** One step of the pipeline, and one heading of the controls. */
export interface Stage {
  title: string;
  /** Its own, and those of every technique that it can choose. */
  parameters: ParameterTable;
  /** A scene with no environment leaves it out. */
  needsSky?: boolean;
  /** The technique in use, with just the parameters that apply. */
  choose(params: Values): Technique;
}

export function fixedStage(title: string, technique: Technique): Stage {
  return { title, parameters: technique.parameters ?? {}, choose: () => technique };
}

/** A stage whose technique is chosen by the menu `key`, which also offers `none`. */
export function slot(
  title: string,
  key: string,
  { initial, help, techniques }: { initial: string; help: string; techniques: Record<string, Technique> },
): Stage {
  const choice = menu(initial, ["none", ...Object.keys(techniques)], help);
  return {
    title,
    parameters: Object.assign({ [key]: choice }, ...Object.values(techniques).map((t) => t.parameters)),
    choose(params: Values): Technique {
      const technique = techniques[valueOf(key, choice, params) as string] ?? { passes: () => [] };
      return { ...technique, parameters: { [key]: choice, ...technique.parameters } };
    },
  };
}

export function stagesIn({ stages }: Pipeline, { hasSky }: PipelineConfig): Stage[] {
  return stages.filter(({ needsSky }) => hasSky || !needsSky);
}

/** Several techniques may ask for one pass, such as the shadow map. It runs once. */
export function passesIn(
  pipeline: Pipeline,
  config: PipelineConfig,
  alsoRead: readonly string[] = [],
): Pass[] {
  const passes = [
    ...stagesIn(pipeline, config).flatMap((stage) => stage.choose(config.params).passes(config)),
    ...Object.entries(pipeline.onDemand ?? {}).flatMap(([buffer, make]) =>
      alsoRead.includes(buffer) ? make(config) : []
    ),
  ];
  return passes.filter((pass, index) => passes.findIndex(({ name }) => name === pass.name) === index);
}
