/** Draws one pass: binds its uniforms and inputs, and hands it its context. */
import type { Values } from "../../common/parameters.ts";
import type { Batches } from "../gl/batches.ts";
import type { Device, Sampling } from "../gl/device.ts";
import type { Program, Uniforms } from "../gl/program.ts";
import type { Texture } from "../gl/texture.ts";
import { type SampleSlice, tilesOf } from "./accumulation.ts";
import { lookUpsFor, parametersFor } from "./bindings.ts";
import type { PassContext, PassOverride } from "./pass.ts";
import type { Step } from "./plan.ts";
import type { BuiltPass } from "./programs.ts";
import type { Storage } from "./storage.ts";

export interface FrameInput {
  uniforms: Uniforms;
  params: Values;
  batches: Batches;
  /** From the progressive pass on. */
  turn?: SampleSlice;
}

/** A much longer batch of paths would stall the display, and a much shorter one leave most cores idle. */
const BATCH_PIXELS = 1 << 16;

export function drawStep(
  device: Device,
  storage: Storage,
  step: Step<BuiltPass>,
  frame: FrameInput,
  override?: PassOverride,
): void {
  const { node, node: { pass, reads, writes }, inputs } = step;
  const { gl } = device;
  const program = override?.program ?? node.program;
  const { resources, samplerTypes, mayDiscard } = lookUpsFor(step);
  const texture = (buffer: string): Texture => storage.texture(resources.get(buffer)!);
  const bind = (sampler: string, bound?: Texture, sampling?: Sampling): void => {
    const type = samplerTypes.get(sampler);
    if (type) program.set({ [sampler]: device.binding(type, bound, sampling) });
  };
  const context: PassContext = {
    device,
    batches: frame.batches,
    uniforms: frame.uniforms,
    texture,
    bind,
    set: (values) => program.set(values),
    copyDepth: (from, to) => void (override || device.copyDepth(texture(from), texture(to))),
    target(...buffers: string[]): void {
      const textures = (buffers.length > 0 ? buffers : writes.map((write) => write.name)).map(texture);
      const actual = override?.target(textures) ?? textures;
      if (actual.length > 0) device.target(actual);
      else gl.viewport(0, 0, 0, 0);
      program.set({ resolution: [textures[0].spec.width, textures[0].spec.height] });
    },
  };

  program.use();
  for (const uniforms of [uniformsFor(step, program, frame), node.watchdog?.uniforms, override?.uniforms]) {
    if (uniforms) program.set(uniforms);
  }
  reads.forEach(({ sampler, previous, sampling }, index) => {
    if (sampler) bind(sampler, storage.texture(inputs[index], previous), sampling);
  });
  if (pass.draw) {
    pass.draw(context);
    for (const capability of [gl.DEPTH_TEST, gl.CULL_FACE, gl.BLEND]) gl.disable(capability);
  } else if (pass.isProgressive && !override) {
    context.target();
    device.clear();
    gl.enable(gl.SCISSOR_TEST);
    let unsent = 0;
    for (const tile of tilesOf(frame.turn!, texture(writes[0].name).spec)) {
      gl.scissor(...tile);
      device.drawFullscreen();
      if ((unsent += tile[2] * tile[3]) < BATCH_PIXELS) continue;
      gl.flush();
      unsent = 0;
    }
    gl.disable(gl.SCISSOR_TEST);
  } else {
    context.target();
    // A pixel that is discarded would show whatever the texture held for its last borrower.
    if (mayDiscard) device.clear();
    device.drawFullscreen();
  }
  if (override) return;
  for (const write of writes) if (write.mipmaps === "generated") storage.texture(write).generateMipmaps();
}

/** The built-in uniforms that a program uses, and its parameters. */
export function uniformsFor(step: Step<BuiltPass>, program: Program, frame: FrameInput): Uniforms {
  const uniforms: Record<string, unknown> = {};
  const [{ samplerTypes }, parameters] = [lookUpsFor(step), parametersFor(step, frame.params)];
  for (const name of program.uniformNames) {
    if (parameters.has(name)) uniforms[name] = parameters.get(name);
    else if (Object.hasOwn(frame.uniforms, name) && !samplerTypes.has(name)) {
      uniforms[name] = frame.uniforms[name];
    }
  }
  return uniforms;
}
