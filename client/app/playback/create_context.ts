import { msg } from "../../../common/message.ts";
import { InputError } from "../../../common/problem.ts";
import type { GL } from "../../gl/context.ts";

export function createContext(canvas: HTMLCanvasElement): GL {
  const gl = canvas.getContext("webgl2", {
    alpha: false,
    antialias: false,
    depth: false,
    powerPreference: "high-performance",
  });
  if (!gl) {
    throw new InputError(msg("gpu.noWebGl2"));
  }
  if (!gl.getExtension("EXT_color_buffer_float")) {
    throw new InputError(msg("gpu.noFloatTargets"));
  }
  return gl;
}
