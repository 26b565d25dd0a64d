import type { Device } from "../gl/device.ts";
import type { Program, Uniforms } from "../gl/program.ts";
import type { Texture } from "../gl/texture.ts";
import { Timer } from "../gl/timer.ts";
import { drawStep, type FrameInput, uniformsFor } from "./drawing.ts";
import { type FrameSizes, lendTextures } from "./lending.ts";
import type { Detour } from "./pass.ts";
import { type Resource, type Step, stepsFor, type Wiring, type Write } from "./plan.ts";
import type { BuiltPass } from "./programs.ts";
import { Storage } from "./storage.ts";
import type { WatchProgram } from "./watch_program.ts";

export interface RunOptions {
  timed?: boolean;
  /** Called as each buffer is finished, before its texture can be lent to another. */
  observe?(write: Write, texture: Texture): void;
}

/** Runs a frame's passes. */
export class Graph {
  steps: Step<BuiltPass>[] = [];
  watch?: WatchProgram;
  readonly storage: Storage;
  readonly timer: Timer;
  readonly #device: Device;
  /** For each baked texture, all that went into it, and a number that changes when it is baked again. */
  readonly #baked = new WeakMap<Texture, { program: Program; recipe: string; stamp: number }>();
  #stamps = 0;
  #audits: Promise<boolean>[] = [];

  constructor(device: Device) {
    this.#device = device;
    this.storage = new Storage(device);
    this.timer = new Timer(device.gl);
  }

  /** Keeps the passes that the `wanted` buffers need, and gives them textures. True if a history is new. */
  plan(wiring: Wiring<BuiltPass>, wanted: readonly string[], sizes: FrameSizes): boolean {
    this.steps = stepsFor(wiring, wanted);
    const kept = wanted.flatMap((name) => wiring.buffers.get(name) ?? []);
    return this.storage.adopt(lendTextures(this.steps, kept, sizes), [
      ...kept,
      ...this.steps.flatMap((step) => step.inputs),
    ]);
  }

  /** Running twice without `storage.startFrame` between draws the very same frame again. */
  run(frame: FrameInput, { timed, observe }: RunOptions = {}): void {
    for (const step of this.steps) {
      const { name, writes, program, audit } = step.node;
      const draw = (detour?: Detour): void => drawStep(this.#device, this.storage, step, frame, detour);
      const textures = writes.map((write) => this.storage.texture(write));
      if (this.#needsDrawing(step, uniformsFor(step.node, program, frame))) {
        if (audit) this.#audits.push(audit.run(program, draw));
        if (timed) this.timer.measure(name, draw);
        else draw();
      } else {
        this.timer.milliseconds.set(name, 0);
      }
      if (this.watch?.original === program) draw(this.watch.detour(textures));
      writes.forEach((write, index) => observe?.(write, textures[index]));
    }
  }

  /** Waits for the audits so far. True if one found a runaway loop, or ended a program's trial. */
  async hasVerdicts(): Promise<boolean> {
    const audits = this.#audits;
    const news = await Promise.all(audits);
    if (this.#audits === audits) this.#audits = audits.slice(news.length);
    return news.includes(true);
  }

  dispose(): void {
    this.watch?.dispose();
    this.storage.adopt(new Map(), []);
  }

  /** A pass whose outputs are all `@baked` is drawn only when something that it depends on has changed. */
  #needsDrawing({ node, inputs }: Step<BuiltPass>, uniforms: Uniforms): boolean {
    if (!node.writes.every((write) => write.baked)) return true;
    const stampOf = (input: Resource): unknown => {
      const texture = this.storage.texture(input);
      return "place" in input ? this.#baked.get(texture)?.stamp ?? ++this.#stamps : `given ${texture.id}`;
    };
    const recipe = JSON.stringify([uniforms, inputs.map(stampOf)]);
    const textures = node.writes.map((write) => this.storage.texture(write));
    const isFresh = !node.audit?.isOnTrial && textures.every((texture) => {
      const last = this.#baked.get(texture);
      return last?.program === node.program && last.recipe === recipe;
    });
    if (isFresh) return false;
    for (const texture of textures) {
      this.#baked.set(texture, { program: node.program, recipe, stamp: ++this.#stamps });
    }
    return true;
  }
}
