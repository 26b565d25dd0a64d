import { valueOf, type Values } from "../../common/parameters.ts";
import type { Batches } from "../gl/batches.ts";
import type { Device } from "../gl/device.ts";
import type { Program, Uniforms } from "../gl/program.ts";
import type { Texture } from "../gl/texture.ts";
import { Timer } from "../gl/timer.ts";
import { type FrameSizes, lendTextures } from "./lending.ts";
import type { PassContext } from "./pass.ts";
import { type Resource, type Step, stepsFor, type Wiring, type Write } from "./plan.ts";
import type { BuiltPass } from "./programs.ts";
import { Storage } from "./storage.ts";

export interface FrameInput {
  uniforms: Uniforms;
  params: Values;
  batches: Batches;
}

export interface RunOptions {
  timed?: boolean;
  /** Called as each buffer is finished, before its texture can be lent to another. */
  observe?(write: Write, texture: Texture): void;
}

/** Runs a frame's passes. */
export class Graph {
  steps: Step<BuiltPass>[] = [];
  readonly storage: Storage;
  readonly timer: Timer;
  readonly #device: Device;
  /** For each baked texture, all that went into it, and a number that changes when it is baked again. */
  readonly #baked = new WeakMap<Texture, { program: Program; recipe: string; stamp: number }>();
  #stamps = 0;

  constructor(device: Device) {
    this.#device = device;
    this.storage = new Storage(device);
    this.timer = new Timer(device.gl);
  }

  /** Keeps the passes that the `wanted` buffers need, and gives them textures. True if a history is new. */
  plan(wiring: Wiring<BuiltPass>, wanted: readonly string[], sizes: FrameSizes): boolean {
    this.steps = stepsFor(wiring, wanted);
    const kept = wanted.flatMap((name) => wiring.buffers.get(name) ?? []);
    return this.storage.adopt(lendTextures(this.steps, kept, sizes));
  }

  /** Running twice without `storage.startFrame` between draws the very same frame again. */
  run(frame: FrameInput, { timed, observe }: RunOptions = {}): void {
    for (const step of this.steps) {
      const { name, writes } = step.node;
      const uniforms = uniformsFor(step.node, frame);
      if (!this.#needsDrawing(step, uniforms)) this.timer.milliseconds.set(name, 0);
      else if (timed) this.timer.measure(name, () => this.#draw(step, uniforms, frame));
      else this.#draw(step, uniforms, frame);
      if (observe) { for (const write of writes) observe(write, this.storage.texture(write)); }
    }
  }

  #draw(step: Step<BuiltPass>, uniforms: Uniforms, frame: FrameInput): void {
    const { node: { pass, program, reads, writes, sources }, inputs } = step;
    const context = this.#contextFor(step, frame);
    const { gl } = this.#device;
    program.use();
    program.set(uniforms);
    reads.forEach(({ sampler, previous }, index) => {
      if (sampler) context.bind(sampler, this.storage.texture(inputs[index], previous));
    });
    if (pass.draw) {
      pass.draw(context);
      for (const capability of [gl.DEPTH_TEST, gl.CULL_FACE, gl.BLEND]) gl.disable(capability);
    } else {
      context.target();
      // A pixel that is discarded would show whatever the texture held for its last borrower.
      if (sources.fragment.code.includes("discard")) this.#device.clear();
      this.#device.drawFullscreen();
    }
    for (const write of writes) {
      if (write.mipmaps === "generated") this.storage.texture(write).generateMipmaps();
    }
  }

  #contextFor({ node, inputs }: Step<BuiltPass>, { batches, uniforms }: FrameInput): PassContext {
    const { program, reads, writes, sources } = node;
    const device = this.#device;
    const texture = (buffer: string): Texture =>
      this.storage.texture(
        writes.find((write) => write.name === buffer) ??
          inputs[reads.findIndex((read) => read.buffer === buffer)],
      );
    return {
      device,
      batches,
      uniforms,
      texture,
      set: (values) => program.set(values),
      target(...buffers: string[]): void {
        const textures = (buffers.length > 0 ? buffers : writes.map((write) => write.name)).map(texture);
        device.target(textures);
        program.set({ resolution: [textures[0].spec.width, textures[0].spec.height] });
      },
      bind(sampler: string, bound?: Texture): void {
        const input = [...sources.fragment.inputs, ...sources.vertex.inputs].find((i) =>
          i.sampler === sampler
        );
        if (input) program.set({ [sampler]: device.binding(input.type, bound) });
      },
    };
  }

  /** A pass whose outputs are all `@baked` is drawn only when something that it depends on has changed. */
  #needsDrawing({ node, inputs }: Step<BuiltPass>, uniforms: Uniforms): boolean {
    if (!node.writes.every((write) => write.baked)) return true;
    const stampOf = (input: Resource): unknown =>
      "constant" in input
        ? input.constant
        : this.#baked.get(this.storage.texture(input))?.stamp ?? ++this.#stamps;
    const recipe = JSON.stringify([uniforms, inputs.map(stampOf)]);
    const textures = node.writes.map((write) => this.storage.texture(write));
    const isFresh = textures.every((texture) => {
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

/** The built-in uniforms that a program uses, and its parameters. A menu's uniform is the option's index. */
function uniformsFor({ program, sources }: BuiltPass, frame: FrameInput): Uniforms {
  const uniforms: Record<string, unknown> = {};
  const samplers = [...sources.fragment.inputs, ...sources.vertex.inputs].map((input) => input.sampler);
  for (const name of program.uniformNames) {
    if (Object.hasOwn(frame.uniforms, name) && !samplers.includes(name)) {
      uniforms[name] = frame.uniforms[name];
    }
  }
  for (const { key, name, parameter } of [...sources.fragment.parameters, ...sources.vertex.parameters]) {
    const value = valueOf(key, parameter, frame.params);
    uniforms[name] = parameter.kind === "menu" ? parameter.options.indexOf(value as string) : value;
  }
  return uniforms;
}
