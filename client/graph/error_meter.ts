import type { Device } from "../gl/device.ts";
import type { Program } from "../gl/program.ts";
import { Texture } from "../gl/texture.ts";
import { readPixels } from "../gl/waiting.ts";
import type { Shaders } from "../glsl/preprocess.ts";
import { instrumentProgram } from "./inspector.ts";

const BLOCKS = 32;

/** Both are over the pixels that show no emitter. */
export interface Measurement {
  /** The mean of |picture - truth| over the mean of truth. */
  error: number;
  meanTruth: number;
}

/** Measures how far a picture is from truth, without fetching either from the GPU. */
export class ErrorMeter {
  static async create(device: Device, builtInShaders: Shaders): Promise<ErrorMeter> {
    return new ErrorMeter(device, await instrumentProgram(device, builtInShaders, "error.frag"));
  }

  private constructor(private readonly device: Device, private readonly program: Program) {}

  async measure(
    textures: Record<"picture" | "truth" | "pictureEmission" | "truthEmission", Texture>,
  ): Promise<Measurement> {
    const { device, program } = this;
    const target = new Texture(device.gl, { width: BLOCKS, height: BLOCKS, format: "rgba32f" });
    device.target([target]);
    program.use();
    program.set({ blocks: BLOCKS });
    for (const [name, texture] of Object.entries(textures)) {
      program.set({ [name]: device.binding("sampler2D", texture) });
    }
    device.drawFullscreen();
    const blocks = new Float32Array(4 * BLOCKS ** 2);
    await readPixels(device.gl, BLOCKS, BLOCKS, blocks).finally(() => target.dispose());
    const [wrong, light, count] = [0, 1, 2].map((channel) =>
      blocks.reduce((sum, value, at) => at % 4 === channel ? sum + value : sum, 0)
    );
    return { error: wrong === 0 ? 0 : wrong / light, meanTruth: light / (count || 1) };
  }
}
