/**
 * Runs in the page. Makes WebGL as strict as the weakest laptop that we support: optional extensions are
 * hidden, and whatever goes past a limit throws.
 */
export function clampToFloor() {
  const gl = WebGL2RenderingContext.prototype;
  const after = (name, check) => {
    const original = gl[name];
    gl[name] = function (...args) {
      const result = original.apply(this, args);
      return check.call(this, result, ...args) ?? result;
    };
  };
  const within = (what, value, limit) => {
    if (value > limit) throw new Error(`Past the floor: ${value} ${what}, where a weak laptop has ${limit}.`);
  };

  // Without the extensions for them, WebGL itself refuses to filter or blend 32-bit floats.
  const { getExtension } = gl;
  gl.getExtension = function (name) {
    return ["EXT_color_buffer_float", "WEBGL_lose_context", "WEBGL_provoking_vertex"].includes(name)
      ? getExtension.call(this, name)
      : null;
  };
  const limits = { [gl.MAX_DRAW_BUFFERS]: 4, [gl.MAX_TEXTURE_SIZE]: 4096, [gl.MAX_3D_TEXTURE_SIZE]: 256 };
  after("getParameter", (_, name) => limits[name]);

  const bits = new Map();
  const BITS = { [gl.RGBA32F]: 128, [gl.RGBA16F]: 64, [gl.RG32F]: 64, [gl.DEPTH_COMPONENT32F]: 0 };
  after("texStorage2D", function (_, _target, _levels, format, ...sides) {
    within("texels a side", Math.max(...sides), 4096);
    bits.set(this.getParameter(gl.TEXTURE_BINDING_2D), BITS[format] ?? 32);
  });
  after(
    "texStorage3D",
    (_, _target, _levels, _format, ...sides) => within("voxels a side", Math.max(...sides), 256),
  );
  after("drawBuffers", function (_, buffers) {
    within("draw buffers", buffers.length, 4);
    const attached = buffers.map((b) =>
      this.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, b, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME)
    );
    within("colour bits a pixel", attached.reduce((sum, texture) => sum + bits.get(texture), 0), 256);
  });

  after("linkProgram", function (_, program) {
    if (!this.getProgramParameter(program, gl.LINK_STATUS)) return;
    const count = this.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
    // The members of a block have a limit of their own.
    const blocks = this.getActiveUniforms(program, [...Array(count).keys()], gl.UNIFORM_BLOCK_INDEX);
    for (const block of new Set(blocks.filter((block) => block >= 0))) {
      within(
        "bytes in a uniform block",
        this.getActiveUniformBlockParameter(program, block, gl.UNIFORM_BLOCK_DATA_SIZE),
        16384,
      );
    }
    const uniforms = blocks.flatMap((block, index) => block < 0 ? this.getActiveUniform(program, index) : []);
    const isSampler = ({ type }) => [gl.SAMPLER_2D, gl.SAMPLER_3D, gl.SAMPLER_2D_SHADOW].includes(type);
    const rows = ({ type, size }) => size * ({ [gl.FLOAT_MAT4]: 4, [gl.FLOAT_MAT3]: 3 }[type] ?? 1);
    // One is kept for the loop budget, or the shader could not be edited there.
    within("samplers", uniforms.filter((u) => isSampler(u) && u.name !== "tb_verdict").length + 1, 16);
    within("uniform vectors", uniforms.reduce((sum, uniform) => sum + rows(uniform), 0), 224);
  });
  after("shaderSource", function (_, shader, source) {
    if (this.getShaderParameter(shader, gl.SHADER_TYPE) !== gl.FRAGMENT_SHADER) return;
    within("varyings", source.match(/^(flat )?in /gm)?.length ?? 0, 15);
  });
}
