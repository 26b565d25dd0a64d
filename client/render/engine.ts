import { sameValue } from "../../common/parameters.ts";
import type { Pixels } from "../../common/pixels.ts";
import { formatProblem, InputError, messageOf, type Problem, quote } from "../../common/problem.ts";
import type { PassState } from "../../common/script_api.ts";
import { didYouMean } from "../../common/suggest.ts";
import type { SceneDesc } from "../scene/scene_desc.ts";
import { Batches } from "../gl/batches.ts";
import { finished, until } from "../gl/waiting.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import { canReach } from "../glsl/functions.ts";
import type { Watch } from "../glsl/watch.ts";
import { type Diagram, diagramOf } from "../graph/diagram.ts";
import type { FrameInput } from "../graph/drawing.ts";
import { Graph, type RunOptions } from "../graph/graph.ts";
import type { BufferView, Inspector } from "../graph/inspector.ts";
import type { FrameSizes } from "../graph/aliasing.ts";
import type { Pair, ViewSettings } from "../graph/view_settings.ts";
import type { NanCheck, NanProblem } from "../graph/nan_check.ts";
import type { CompiledGraph, Resource } from "../graph/plan.ts";
import { type BuiltPass, Programs } from "../graph/programs.ts";
import { WatchProgram } from "../graph/watch_program.ts";
import { TracedScene } from "./old/path/traced_scene.ts";
import type { Quality } from "./old/quality.ts";
import { commonUniforms, type Moment } from "./old/uniforms.ts";
import { fallbacksOf, mapsOf, passesOf, pipelineOf, type RenderDescription } from "./description.ts";

/** What to draw. The renderer adds what only it knows. */
export type Shot = Omit<Moment, "params" | "quality" | "size" | "maps" | "historyLength"> & {
  /** How much of a sample the path tracer adds. */
  fraction: number;
  /** No other frame will follow for now. */
  isLast?: boolean;
};

/**
 * A frame follows the one before, starts history anew, or takes the place of the one before. A `jump` starts
 * anew but keeps what is still true: the path tracer's samples, and light that has bounced.
 */
export type HistoryMode = "next" | "first" | "jump" | "again";

/** While the picture moves, it is searched for NaN no more often than this. */
const NAN_CHECK_MS = 1000;

/** The name of the buffer that holds the watched expression. */
export const WATCH = "watch";

/** Turns a recipe into programs, and a shot into buffers. It holds all that a document has on the GPU. */
export class Engine {
  problems: Problem[] = [];
  /** As of the latest frame that was searched. */
  nan?: NanProblem;
  compiled: CompiledGraph<BuiltPass> = { steps: [], buffers: new Map(), faults: [] };
  readonly graph: Graph;
  readonly #programs: Programs;
  readonly #batches: Batches;
  readonly #traced = new TracedScene();
  #built?: { description: RenderDescription; quality: Quality };
  #planned?: { compiled: CompiledGraph<BuiltPass>; needs: unknown };
  #kept: string[] = [];
  #frame?: FrameInput;
  #historyLength = 0;
  #nanSearch?: { check: NanCheck; time: number };

  constructor(readonly inspector: Inspector, public display: FixedSize) {
    this.graph = new Graph(inspector.device);
    this.#programs = new Programs(inspector.device);
    this.#batches = new Batches(inspector.device.gl);
  }

  get sizes(): FrameSizes {
    const scale = this.#built && pipelineOf(this.#built.description).scalesDown
      ? this.#built.quality.frameScale
      : 1;
    const { width, height } = this.display;
    return {
      display: this.display,
      frame: { width: Math.ceil(width * scale), height: Math.ceil(height * scale) },
    };
  }

  get clipPlanes(): Pair {
    return this.#frame?.uniforms.clipPlanes as Pair ?? [0, 1];
  }

  get buffers(): ReadonlyMap<string, Resource> {
    return this.compiled.buffers;
  }

  /** How many samples each pixel has, if the path tracer drew it. */
  get samples(): number {
    return this.graph.steps.some(({ node }) => node.pass.isProgressive) ? this.graph.accumulation.samples : 0;
  }

  /** A program in the frame has loops that have yet to be seen to end. */
  get isUnverified(): boolean {
    return this.graph.steps.some(({ node }) => node.watchdog?.isUnverified);
  }

  /** Drawing carries on with the old recipe meanwhile. True if the picture would now be another. */
  async build(
    description: RenderDescription,
    quality: Quality,
    scenery: SceneDesc,
    isNewDocument: boolean,
  ): Promise<boolean> {
    const passes = passesOf(description, quality, scenery);
    const traced = this.#tracedFor(description);
    const fallbacks = { ...fallbacksOf(description, passes), ...traced?.fallbacks };
    const [{ compiled, problems }, failure] = await Promise.all([
      this.#programs.build({ ...description, passes, fallbacks, isNewDocument }),
      traced?.prepare(scenery, description.params).catch(messageOf),
    ]);
    if (failure) problems.push({ file: "path/bvh.glsl", line: 1, message: failure });
    traced?.show(scenery, description.params, mapsOf(description.scene));
    const [before, after, old] = [this.compiled.steps, compiled.steps, this.#built];
    const isSame = description.params === old?.description.params &&
      description.images === old.description.images &&
      description.photograph === old.description.photograph &&
      description.transfer === old.description.transfer &&
      quality === old.quality &&
      before.length === after.length &&
      before.every(({ node }, index) => node.program === after[index].node.program);
    if (!isSame || isNewDocument) this.nan = this.#nanSearch = undefined;
    this.#built = { description, quality };
    this.compiled = compiled;
    this.problems = problems;
    this.#plan(this.#kept);
    this.#programs.sweep();
    return !isSame;
  }

  /** The passes whose fragment shader contains a file. With an `offset` in it, the best to watch there come first. */
  usersOf(path: string, offset?: number): BuiltPass[] {
    const users = this.compiled.steps.map(({ node }) => node).filter((node) =>
      node.sources.fragment.files.some((file) => file.path === path)
    );
    if (offset === undefined) return users;
    const merits = new Map(users.map((node) => {
      const { fragment } = node.sources;
      const merits = [
        canReach(fragment.code, fragment.files.find((file) => file.path === path)!.code, offset),
        !node.pass.drawsSlices,
        this.graph.steps.some((step) => step.node === node),
        "divisor" in node.writes[0].size,
      ];
      return [node, merits.reduce((rank, merit) => 2 * rank + Number(merit), 0)];
    }));
    return users.sort((a, b) => merits.get(b)! - merits.get(a)!);
  }

  /** Throws an `InputError` if the expression cannot be watched. Without one, it stops watching. */
  async watch(watch?: Watch & { pass?: string }): Promise<void> {
    const old = this.graph.watch;
    const users = watch ? this.usersOf(watch.path, watch.start) : [];
    const node = users.find(({ name }) => name === watch?.pass) ?? users[0];
    const isCompiled = node?.sources.fragment.files.some(({ path, text }) =>
      path === watch!.path && text === watch!.text
    );
    // While the file is broken or not yet compiled, the old watch fits the old program that still draws.
    if (node && old?.original === node.program && (old.watch === watch || !isCompiled)) return;
    let made: WatchProgram | undefined;
    try {
      if (!watch) return;
      if (!node) throw new InputError(`No pass in this frame has ${watch.path} in its fragment shader.`);
      if (!isCompiled) {
        throw new InputError(`${watch.path} must compile before anything in it can be watched.`);
      }
      const { params, builtInShaders } = this.#built!.description;
      made = await WatchProgram.create(this.inspector.device, node, watch, params, builtInShaders);
    } finally {
      old?.dispose();
      this.graph.watch = made;
    }
  }

  /** Draws a frame, after which the `kept` buffers can be shown. */
  draw(shot: Shot, historyMode: HistoryMode, kept: string[], options?: RunOptions): void {
    this.#plan(kept);
    if (historyMode === "first") this.#historyLength = 0;
    const reset = this.#historyLength === 0 ? "all" : historyMode === "jump" ? "jump" : "none";
    if (reset !== "none") this.#historyLength = 0;
    const { description, quality } = this.#built!;
    const maps = mapsOf(description.scene);
    this.#tracedFor(description)?.show(shot.scenery, description.params, maps);
    if (historyMode !== "again" || reset !== "none") {
      this.graph.startFrame(reset, shot.fraction);
      this.#historyLength++;
    }
    const moment = {
      ...shot,
      params: description.params,
      quality,
      size: this.sizes.frame,
      maps,
      historyLength: this.#historyLength - 1,
    };
    const uniforms = { ...commonUniforms(moment), ...pipelineOf(description).uniforms(moment) };
    this.#frame = { uniforms, params: description.params, batches: this.#batches };
    this.#batches.upload(shot.scenery.objects);
    const isDue = shot.isLast || performance.now() - (this.#nanSearch?.time ?? -Infinity) > NAN_CHECK_MS;
    // Shadertoy's shaders keep all sorts in their buffers, and nothing there hides it.
    const nanCheck = isDue && !description.scene.isFlat ? this.inspector.nanCheck() : undefined;
    if (nanCheck) this.#nanSearch = { check: nanCheck, time: performance.now() };
    this.graph.run(this.#frame, { ...options, nanCheck });
  }

  /** Draws the very same frame once more, to look at buffers whose textures were lent on. */
  replay(kept: string[], options?: RunOptions): void {
    this.#plan(kept);
    this.graph.run(this.#frame!, options);
  }

  has(buffer: string): boolean {
    return this.buffers.has(buffer) || (buffer === WATCH && this.graph.watch !== undefined);
  }

  /** A buffer of the latest frame, with the view that suits it. */
  bufferView(buffer: string, look: Partial<ViewSettings> = {}): BufferView {
    const { graph: { watch, storage }, clipPlanes } = this;
    if (buffer === WATCH && watch) {
      if (!watch.result) this.replay(this.#kept);
      const { value, tally } = watch.result!;
      return {
        texture: value,
        look: { view: "display", ...look },
        clipPlanes,
        other: { texture: tally, pairing: "mask" },
      };
    }
    const resource = this.buffers.get(buffer);
    if (!resource) {
      const known = [...this.buffers.keys()];
      const mistake = this.problems.find(({ isWarning }) => !isWarning);
      const cause = mistake ? ` Its pass may be left out for ${formatProblem(mistake)}` : "";
      throw new InputError(
        `There is no buffer ${quote(buffer)}.${
          didYouMean(buffer, known) || ` There are: ${known.join(", ")}.`
        }${cause}`,
      );
    }
    if (!storage.survives(resource)) this.replay([buffer]);
    return { texture: storage.texture(resource), look: { view: viewOf(resource), ...look }, clipPlanes };
  }

  read(buffer: string, look?: Partial<ViewSettings>): Promise<Pixels> {
    const bufferView = this.bufferView(buffer, look);
    const { width, height } = bufferView.texture.spec;
    const isConstant = width * height === 1 && "upload" in (this.buffers.get(buffer) ?? {});
    return this.inspector.read(bufferView, isConstant ? this.sizes.frame : undefined);
  }

  passes(): PassState[] {
    const { steps, timer } = this.graph;
    return steps.map(({ node: { name, sources, writes } }) => ({
      name,
      files: [...sources.files],
      buffers: writes.map((write) => write.name),
      ms: timer.milliseconds.get(name) ?? 0,
      clock: timer.clock,
    }));
  }

  diagram(): Diagram {
    return diagramOf(this.compiled, this.graph.steps, this.graph.storage.allocations);
  }

  /** Resolves when the GPU has done all that it was given: with true if the programs should be chosen again. */
  async finished(): Promise<boolean> {
    const { gl } = this.inspector.device;
    await finished(gl);
    await until(gl, () => this.graph.timer.collect());
    const search = this.#nanSearch;
    const nan = await search?.check.result();
    if (search === this.#nanSearch) this.nan = nan;
    return await this.graph.hasWatchdogResults();
  }

  dispose(): void {
    for (const part of [this.graph, this.#programs, this.#batches]) part.dispose();
  }

  #tracedFor(description: RenderDescription): TracedScene | undefined {
    return pipelineOf(description).maxSamples && this.#traced;
  }

  #plan(kept: string[]): void {
    this.#kept = kept;
    const watched = this.compiled.steps.find(({ node }) => node.program === this.graph.watch?.original)?.node
      .writes[0].name;
    const needs = { wanted: [...new Set(["screen", watched ?? "screen", ...kept])], sizes: this.sizes };
    if (this.#planned?.compiled === this.compiled && sameValue(this.#planned.needs, needs)) return;
    this.#planned = { compiled: this.compiled, needs };
    if (this.graph.plan(this.compiled, needs.wanted, needs.sizes)) this.#historyLength = 0;
  }
}

export function viewOf(resource: Resource): ViewSettings["view"] {
  if ("upload" in resource && (resource.upload.spec.format === "srgb8" || resource.name === "photograph")) {
    return "light";
  }
  if ("upload" in resource) return resource.upload.pixels instanceof Float32Array ? "grey" : "display";
  return resource.replaces === "screen" ? "display" : resource.view;
}
