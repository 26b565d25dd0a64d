import type { Pixels } from "../../common/pixels.ts";
import { formatProblem } from "../../common/problem.ts";
import type { Device } from "../gl/device.ts";
import { buildProgram, Program, type Uniforms } from "../gl/program.ts";
import { Texture } from "../gl/texture.ts";
import { readPixels } from "../gl/waiting.ts";
import { type FixedSize, type View, VIEWS } from "../glsl/buffers.ts";
import { preprocess, type Shaders } from "../glsl/preprocess.ts";

/** Shaders in this folder are the page's instruments. They take no part in a frame, and do not reload. */
export const INSPECTOR_FOLDER = "inspect/";
const RAW = -1;

/** Shows any texture, or reads it. A volume appears as a sheet of its slices. */
export class Inspector {
  static async create(device: Device, builtInShaders: Shaders): Promise<Inspector> {
    const [vertex, fragment] = ["show.vert", "show.frag"].map((f) =>
      preprocess(INSPECTOR_FOLDER + f, builtInShaders)
    );
    const program = await buildProgram(device, vertex, fragment);
    if (program instanceof Program) return new Inspector(device, program);
    throw new Error(program.map(formatProblem).join("\n"));
  }

  private constructor(private readonly device: Device, private readonly program: Program) {}

  /** Fills the canvas. */
  show(texture: Texture, view: View, uniforms: Uniforms): void {
    const { gl } = this.device;
    const { width, height, format } = texture.spec;
    const isReady = view === "display" && format === "rgba8" && width === gl.drawingBufferWidth &&
      height === gl.drawingBufferHeight;
    if (isReady) {
      this.device.target([texture]);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      return;
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.#draw(
      texture,
      VIEWS.indexOf(view),
      { width: gl.drawingBufferWidth, height: gl.drawingBufferHeight },
      uniforms,
    );
  }

  /** A small picture, as RGBA bytes with rows from the bottom up. */
  async thumbnail(texture: Texture, view: View, size: FixedSize, uniforms: Uniforms): Promise<Uint8Array> {
    const bytes = new Uint8Array(4 * size.width * size.height);
    await this.#capture(texture, VIEWS.indexOf(view), size, uniforms, bytes);
    return bytes;
  }

  /** The exact values. `size` stretches a slot's one-texel constant over the frame. */
  async read(texture: Texture, size: FixedSize = sheetOf(texture)): Promise<Pixels> {
    const data = new Float32Array(4 * size.width * size.height);
    await this.#capture(texture, RAW, size, {}, data);
    return { width: size.width, height: size.height, data };
  }

  #capture(
    texture: Texture,
    view: number,
    { width, height }: FixedSize,
    uniforms: Uniforms,
    into: Float32Array | Uint8Array,
  ): Promise<void> {
    const target = new Texture(this.device.gl, { width, height, format: view === RAW ? "rgba32f" : "rgba8" });
    this.device.target([target]);
    this.#draw(texture, view, { width, height }, uniforms);
    return readPixels(this.device.gl, width, height, into).finally(() => target.dispose());
  }

  #draw(texture: Texture, view: number, target: FixedSize, uniforms: Uniforms): void {
    const isVolume = texture.spec.depth !== undefined;
    const sheet = sheetOf(texture);
    this.device.gl.viewport(0, 0, target.width, target.height);
    this.program.use();
    this.program.set({
      image: this.device.binding("sampler2D", isVolume ? undefined : texture),
      volume: this.device.binding("sampler3D", isVolume ? texture : undefined),
      isVolume,
      view,
      sheetSize: [sheet.width, sheet.height],
      resolution: [target.width, target.height],
      clipPlanes: uniforms.clipPlanes ?? [0, 1],
    });
    this.device.drawFullscreen();
  }
}

/** The size of a flat texture, or of a volume's slices laid in rows, as nearly square as they go. */
function sheetOf({ spec: { width, height, depth = 1 } }: Texture): FixedSize {
  const columns = Math.min(depth, Math.ceil(Math.sqrt(depth * height / width)));
  return { width: columns * width, height: Math.ceil(depth / columns) * height };
}
