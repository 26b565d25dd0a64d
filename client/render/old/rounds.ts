import type { Uniforms } from "../../gl/program.ts";
import type { BufferSpec } from "../../glsl/buffers.ts";
import type { Pass } from "../../graph/pass.ts";

export interface Rounds {
  /** For each output, the sampler that reads the round before, and the buffer that it reads in the first. */
  inputs: Readonly<Record<string, string>>;
  size: BufferSpec["size"];
  /** The uniforms of each round. */
  rounds: readonly Uniforms[];
}

/** A pass that feeds on its own result. Each output has a twin, and the two take turns. */
export function inRounds(pass: Pass, outputs: readonly string[], { inputs, size, rounds }: Rounds): Pass {
  const twinOf = (name: string): string => `${name}Before`;
  return {
    ...pass,
    ownSamplers: Object.keys(inputs),
    alsoReads: Object.values(inputs),
    drawsSlices: true,
    variant: rounds.length,
    writes: (declared) =>
      [
        ...declared,
        ...declared.map((buffer) => ({
          ...buffer,
          name: twinOf(buffer.name),
          description: "One round earlier.",
        })),
      ].map((buffer) => ({ ...buffer, size })),
    draw(context): void {
      let before: readonly string[] = Object.values(inputs);
      rounds.forEach((uniforms, round) => {
        Object.keys(inputs).forEach((sampler, index) =>
          context.bind(sampler, context.texture(before[index]))
        );
        before = (rounds.length - round) % 2 === 1 ? outputs : outputs.map(twinOf);
        context.target(...before);
        context.set(uniforms);
        context.device.drawFullscreen();
      });
    },
  };
}
