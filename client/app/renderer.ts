import { sameValue } from "../../common/parameters.ts";
import type { Pixels } from "../../common/pixels.ts";
import { InputError, type Problem, quote } from "../../common/problem.ts";
import type { PassState } from "../../common/script_api.ts";
import { didYouMean } from "../../common/suggest.ts";
import { Batches } from "../gl/batches.ts";
import type { GL } from "../gl/context.ts";
import { Device } from "../gl/device.ts";
import type { Uniforms } from "../gl/program.ts";
import { finished, until } from "../gl/waiting.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import type { Shaders } from "../glsl/preprocess.ts";
import { type FrameInput, Graph, type RunOptions } from "../graph/graph.ts";
import { Inspector } from "../graph/inspector.ts";
import type { FrameSizes } from "../graph/lending.ts";
import type { Resource, Wiring } from "../graph/plan.ts";
import { type BuiltPass, Programs } from "../graph/programs.ts";
import { FALLBACKS } from "../passes/pipeline.ts";
import type { Quality } from "../passes/quality.ts";
import { builtInUniforms, type Moment } from "../passes/uniforms.ts";
import { passesOf, type Recipe } from "./outline.ts";

/** What to draw. The renderer adds what only it knows. */
export type Shot = Omit<Moment, "params" | "size" | "historyLength">;

/** Turns a recipe into programs, and a shot into buffers. It holds all that lives on the GPU. */
export class Renderer {
  problems: Problem[] = [];
  readonly graph: Graph;
  readonly #programs: Programs;
  readonly #batches: Batches;
  #built?: { recipe: Recipe; quality: Quality };
  #wiring: Wiring<BuiltPass> = { steps: [], buffers: new Map(), faults: [] };
  #planned?: { wiring: Wiring<BuiltPass>; needs: unknown };
  #display: FixedSize = { width: 1, height: 1 };
  #frame?: FrameInput;
  #historyLength = 0;

  static async create(gl: GL, builtInShaders: Shaders): Promise<Renderer> {
    const device = new Device(gl);
    return new Renderer(device, await Inspector.create(device, builtInShaders));
  }

  private constructor(readonly device: Device, readonly inspector: Inspector) {
    this.graph = new Graph(device);
    this.#programs = new Programs(device);
    this.#batches = new Batches(device.gl);
  }

  get sizes(): FrameSizes {
    const scale = (side: number): number => Math.ceil(side * (this.#built?.quality.frameScale ?? 1));
    return {
      display: this.#display,
      frame: { width: scale(this.#display.width), height: scale(this.#display.height) },
    };
  }

  /** The built-in uniforms of the latest frame. */
  get uniforms(): Uniforms {
    return this.#frame?.uniforms ?? {};
  }

  get buffers(): ReadonlyMap<string, Resource> {
    return this.#wiring.buffers;
  }

  /** Drawing carries on with the old recipe meanwhile. True if the picture would now be another. */
  async build(recipe: Recipe, quality: Quality, isNewDocument: boolean): Promise<boolean> {
    if (isNewDocument) this.#programs.forgetLastGood();
    const passes = passesOf(recipe, quality);
    const { wiring, problems } = await this.#programs.build({ ...recipe, passes, fallbacks: FALLBACKS });
    const [before, after] = [this.#wiring.steps, wiring.steps];
    const isSame = recipe.params === this.#built?.recipe.params && quality === this.#built.quality &&
      before.length === after.length &&
      before.every(({ node }, index) => node.program === after[index].node.program);
    this.#built = { recipe, quality };
    this.#wiring = wiring;
    this.problems = problems;
    this.#plan([]);
    this.#programs.sweep();
    return !isSame;
  }

  resize(display: FixedSize): void {
    this.#display = display;
  }

  /** Draws a new frame. `kept` buffers can be shown afterwards; without `continues`, history starts anew. */
  draw(shot: Shot, continues: boolean, kept: string[], options?: RunOptions): void {
    this.#plan(kept);
    if (!continues) this.#historyLength = 0;
    const { params } = this.#built!.recipe;
    const uniforms = builtInUniforms({
      ...shot,
      params,
      size: this.sizes.frame,
      historyLength: this.#historyLength,
    });
    this.#frame = { uniforms, params, batches: this.#batches };
    this.#batches.upload(shot.scenery.objects);
    this.graph.storage.startFrame(this.#historyLength++ === 0);
    this.graph.run(this.#frame, options);
  }

  /** Draws the very same frame once more, to look at buffers whose textures were lent on. */
  replay(kept: string[], options?: RunOptions): void {
    this.#plan(kept);
    this.graph.run(this.#frame!, options);
  }

  /** Puts a buffer that was kept on the canvas. */
  show(buffer: string): void {
    const { canvas } = this.device.gl;
    const { width, height } = this.#display;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const resource = this.buffers.get(buffer) ?? this.buffers.get("screen");
    if (!resource) return;
    const view = buffer === "screen" ? "display" : "view" in resource ? resource.view : "grey";
    this.inspector.show(this.graph.storage.texture(resource), view, this.uniforms);
  }

  read(buffer: string): Promise<Pixels> {
    const resource = this.buffers.get(buffer);
    if (!resource) {
      const known = [...this.buffers.keys()];
      throw new InputError(
        `There is no buffer ${quote(buffer)}.${
          didYouMean(buffer, known) || ` There are: ${known.join(", ")}.`
        }`,
      );
    }
    if (!this.graph.storage.survives(resource)) this.replay([buffer]);
    return this.inspector.read(
      this.graph.storage.texture(resource),
      "constant" in resource ? this.sizes.frame : undefined,
    );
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

  /** Resolves when the GPU has done all that it was given, and has said how long it took. */
  async finished(): Promise<void> {
    await finished(this.device.gl);
    await until(this.device.gl, () => this.graph.timer.collect());
  }

  #plan(kept: string[]): void {
    const needs = { wanted: [...new Set(["screen", ...kept])], sizes: this.sizes };
    if (this.#planned?.wiring === this.#wiring && sameValue(this.#planned.needs, needs)) return;
    this.#planned = { wiring: this.#wiring, needs };
    if (this.graph.plan(this.#wiring, needs.wanted, needs.sizes)) this.#historyLength = 0;
  }
}
