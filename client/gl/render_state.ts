import type { GL } from "./context.ts";

/** The fixed-function state of a draw. What is left out is off. */
export interface RenderState {
  /** Depth is written only while it is tested, so a shader that sets it by itself needs `always`. */
  depthTest?: "less" | "always";
  cull?: "back" | "front";
  /** `alpha` takes colours that are multiplied by their alpha already. */
  blend?: "add" | "alpha";
}

/** Changes only what differs. */
export function applyState(gl: GL, old: RenderState, { depthTest, cull, blend }: RenderState): void {
  const toggle = (capability: GLenum, isOn: unknown): void =>
    isOn ? gl.enable(capability) : gl.disable(capability);
  if (depthTest !== old.depthTest) {
    toggle(gl.DEPTH_TEST, depthTest);
    if (depthTest) gl.depthFunc(depthTest === "less" ? gl.LESS : gl.ALWAYS);
  }
  if (cull !== old.cull) {
    toggle(gl.CULL_FACE, cull);
    if (cull) gl.cullFace(cull === "back" ? gl.BACK : gl.FRONT);
  }
  if (blend !== old.blend) {
    toggle(gl.BLEND, blend);
    if (blend) gl.blendFunc(gl.ONE, blend === "add" ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA);
  }
}
