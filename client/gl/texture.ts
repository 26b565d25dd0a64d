import * as twgl from "twgl.js";
import type { FixedSize, Format } from "../glsl/buffers.ts";
import type { GL } from "./context.ts";

export interface TextureSpec extends FixedSize {
  format: Format;
  levels?: number;
  repeats?: boolean;
}

const INTERNAL_FORMATS = {
  rgba8: "RGBA8",
  r8: "R8",
  rgba16f: "RGBA16F",
  rg16f: "RG16F",
  r16f: "R16F",
  rgba32f: "RGBA32F",
  rg32f: "RG32F",
  r32f: "R32F",
  depth: "DEPTH_COMPONENT32F",
} as const satisfies Record<Format, keyof GL>;

let textureCount = 0;

export class Texture {
  readonly id = ++textureCount;
  readonly handle: WebGLTexture;
  readonly #gl: GL;
  readonly #target: GLenum;
  readonly #onDispose: (() => void)[] = [];

  constructor(gl: GL, readonly spec: TextureSpec) {
    const { width, height, depth, format, levels = 1, repeats } = spec;
    this.#gl = gl;
    this.#target = depth ? gl.TEXTURE_3D : gl.TEXTURE_2D;
    this.handle = gl.createTexture();
    this.#bind();
    if (depth) gl.texStorage3D(this.#target, levels, gl[INTERNAL_FORMATS[format]], width, height, depth);
    else gl.texStorage2D(this.#target, levels, gl[INTERNAL_FORMATS[format]], width, height);
    // Filtering 32-bit floats needs an extension that many laptops lack, and depth cannot be filtered at all.
    const filter = format === "depth" || format.endsWith("32f") ? gl.NEAREST : gl.LINEAR;
    twgl.setTextureParameters(gl, this.handle, {
      target: this.#target,
      mag: filter,
      min: levels > 1 ? gl.LINEAR_MIPMAP_LINEAR : filter,
      wrap: repeats ? gl.REPEAT : gl.CLAMP_TO_EDGE,
    });
  }

  /** One texel of `rgba`. */
  static constant(gl: GL, rgba: readonly number[]): Texture {
    const texture = new Texture(gl, { width: 1, height: 1, format: "rgba16f" });
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.FLOAT, new Float32Array(rgba));
    return texture;
  }

  sizeAt(level: number): Required<FixedSize> {
    const { width, height, depth = 1 } = this.spec;
    const [x, y, z] = [width, height, depth].map((side) => Math.max(1, side >> level));
    return { width: x, height: y, depth: z };
  }

  generateMipmaps(): void {
    this.#bind();
    this.#gl.generateMipmap(this.#target);
  }

  /**
   * Fills one level of a volume from the bound framebuffer, which holds its slices in rows of `columns`.
   * Drawing straight into a volume's layers fails on some Windows and Apple drivers.
   */
  copyFromSlices(level: number, columns: number): void {
    const { width, height, depth } = this.sizeAt(level);
    this.#bind();
    for (let slice = 0; slice < depth; slice++) {
      const [x, y] = [slice % columns * width, Math.floor(slice / columns) * height];
      this.#gl.copyTexSubImage3D(this.#target, level, 0, 0, slice, x, y, width, height);
    }
  }

  onDispose(listener: () => void): void {
    this.#onDispose.push(listener);
  }

  dispose(): void {
    for (const listener of this.#onDispose) listener();
    this.#gl.deleteTexture(this.handle);
  }

  /** Uses the last unit, so as not to disturb the samplers of the pass that is running. */
  #bind(): void {
    this.#gl.activeTexture(this.#gl.TEXTURE31);
    this.#gl.bindTexture(this.#target, this.handle);
  }
}
