import { InputError } from "../../common/problem.ts";

export type GL = WebGL2RenderingContext;

export function createContext(canvas: HTMLCanvasElement): GL {
  const gl = canvas.getContext("webgl2", {
    alpha: false,
    antialias: false,
    depth: false,
    powerPreference: "high-performance",
  });
  if (!gl) {
    throw new InputError(
      "This browser gives no WebGL2. Try turning on hardware acceleration in its settings, restarting it, " +
        "updating the graphics driver, or a current Chrome, Edge, Firefox or Safari.",
    );
  }
  if (!gl.getExtension("EXT_color_buffer_float")) {
    throw new InputError(
      "This graphics driver cannot draw to floating-point textures (EXT_color_buffer_float). " +
        "Try updating it, or another browser.",
    );
  }
  return gl;
}
