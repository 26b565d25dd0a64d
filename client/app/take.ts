import type { ReadonlySignal } from "@preact/signals";
import { valuesOf } from "../../common/parameters.ts";
import { messageOf } from "../../common/problem.ts";
import type { View } from "../geometry/camera.ts";
import type { RunOptions } from "../graph/graph.ts";
import { QUALITIES, type QualityName, RENDERING } from "../passes/quality.ts";
import { pipelineOf, type Recipe } from "./outline.ts";
import type { Renderer, Shot, Succession } from "./renderer.ts";
import { Timeline } from "./timeline.ts";

/** What all takes of a frame have in common. */
export type Cue = Pick<Shot, "camera" | "isStill" | "share" | "isLast"> & { succession: Succession };

/** One document being played: the current one, or the one pinned to compare it with. */
export class Take {
  #built?: { recipe: Recipe; quality: QualityName; renderer: Renderer; timeline: Timeline };
  #hasVerdicts = false;
  #camera?: View;

  constructor(
    readonly recipe: ReadonlySignal<Recipe>,
    public timeline: Timeline,
    public renderer: Renderer,
    /** It follows the current document, and shares its timeline. */
    readonly isTruth = false,
  ) {}

  /** Its programs are those of this document, if perhaps not of its latest change. */
  get canDraw(): boolean {
    return this.#built?.timeline === this.timeline && this.#built.renderer === this.renderer;
  }

  get stillFrames(): number {
    const recipe = this.#built?.recipe ?? this.recipe.value;
    return pipelineOf(recipe).stillFrames(recipe.params);
  }

  /** The path tracer draws it, and would gather more. */
  get wantsSamples(): boolean {
    const recipe = this.#built?.recipe ?? this.recipe.value;
    const { samples } = this.renderer;
    return samples > 0 && samples < (pipelineOf(recipe).mostSamples?.(recipe.params) ?? 0);
  }

  /** Its quality, given what `auto` stands for just now. */
  quality(auto: QualityName): QualityName {
    const { quality } = valuesOf(RENDERING, this.recipe.value.params);
    return !pipelineOf(this.recipe.value).scalesDown ? "high" : quality === "auto" ? auto : quality;
  }

  restart(current: Take): void {
    this.timeline = this.isTruth
      ? current.timeline
      : new Timeline(this.recipe.value.scene, this.recipe.value.params);
  }

  /** Nothing if there was nothing to do; otherwise whether the picture would now be another. */
  async build(auto: QualityName): Promise<boolean | undefined> {
    const wanted = {
      recipe: this.recipe.value,
      quality: this.quality(auto),
      renderer: this.renderer,
      timeline: this.timeline,
    };
    const isNew = !this.canDraw;
    if (
      !isNew && !this.#hasVerdicts && wanted.recipe === this.#built!.recipe &&
      wanted.quality === this.#built!.quality
    ) return;
    this.#hasVerdicts = false;
    const scenery = wanted.timeline.simulation.scenery();
    const [hasChanged, failure] = await Promise.all([
      wanted.renderer.build(wanted.recipe, QUALITIES[wanted.quality], scenery, isNew),
      wanted.recipe.scene.prepare?.().catch(messageOf),
    ]);
    if (failure) wanted.renderer.problems.push({ file: "scene", line: 1, message: failure });
    this.#built = wanted;
    return hasChanged || isNew;
  }

  draw({ camera: given, succession, ...cue }: Cue, kept: string[], options?: RunOptions): void {
    const { simulation, time, timeStep, frames } = this.timeline;
    const camera = this.timeline.view(given, this.renderer.display);
    const previousCamera = succession === "next" ? this.#camera ?? camera : camera;
    this.#camera = camera;
    const shot = {
      scenery: simulation.scenery(),
      camera,
      previousCamera,
      time,
      timeStep,
      frameIndex: Math.max(0, frames - 1),
      ...cue,
    };
    this.renderer.draw(shot, succession, kept, options);
  }

  /** Resolves when the GPU has caught up: with true if it should be built again. */
  async finished(): Promise<boolean> {
    if (await this.renderer.finished()) this.#hasVerdicts = true;
    return this.#hasVerdicts;
  }
}
