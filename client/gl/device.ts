import type { SamplerType } from "../glsl/buffers.ts";
import type { GL } from "./context.ts";
import { Texture } from "./texture.ts";

/** A context, and the objects that every pass shares. */
export class Device {
  readonly #framebuffers = new Map<string, WebGLFramebuffer>();
  readonly #comparison: WebGLSampler;
  readonly #blanks: Record<SamplerType, Texture>;
  readonly white: Texture;

  constructor(readonly gl: GL) {
    this.#comparison = gl.createSampler();
    gl.samplerParameteri(this.#comparison, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    gl.samplerParameteri(this.#comparison, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.samplerParameteri(this.#comparison, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.samplerParameteri(this.#comparison, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    this.white = Texture.constant(gl, [1, 1, 1, 1]);
    this.#blanks = {
      sampler2D: this.white,
      sampler3D: new Texture(gl, { width: 1, height: 1, depth: 1, format: "rgba16f" }),
      sampler2DShadow: new Texture(gl, { width: 1, height: 1, format: "depth" }),
    };
  }

  /** What to give twgl for a sampler of this type. Without a texture, a blank one of the right kind. */
  binding(type: SamplerType, texture: Texture = this.#blanks[type]): object {
    return { texture: texture.handle, sampler: type === "sampler2DShadow" ? this.#comparison : null };
  }

  /** Draws into `textures` from now on: colours in the order of their locations, and at most one depth. */
  target(textures: readonly Texture[]): void {
    const { gl } = this;
    const key = textures.map((texture) => texture.id).join();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffers.get(key) ?? this.#createFramebuffer(key, textures));
    gl.viewport(0, 0, textures[0].spec.width, textures[0].spec.height);
  }

  /** Sets the bound colours to zero and the depth to the far plane. */
  clear(): void {
    this.gl.clear(this.gl.COLOR_BUFFER_BIT | this.gl.DEPTH_BUFFER_BIT);
  }

  /** The vertex shader makes one triangle that covers the target out of gl_VertexID. */
  drawFullscreen(): void {
    this.gl.bindVertexArray(null);
    this.gl.drawArrays(this.gl.TRIANGLES, 0, 3);
  }

  #createFramebuffer(key: string, textures: readonly Texture[]): WebGLFramebuffer {
    const { gl } = this;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    const colours: GLenum[] = [];
    for (const texture of textures) {
      const isDepth = texture.spec.format === "depth";
      const attachment = isDepth ? gl.DEPTH_ATTACHMENT : gl.COLOR_ATTACHMENT0 + colours.length;
      if (!isDepth) colours.push(attachment);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture.handle, 0);
      texture.onDispose(() => {
        if (this.#framebuffers.delete(key)) gl.deleteFramebuffer(framebuffer);
      });
    }
    gl.drawBuffers(colours);
    this.#framebuffers.set(key, framebuffer);
    return framebuffer;
  }
}
