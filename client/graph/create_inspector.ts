import type { GL } from "../gl/context.ts";
import { Device } from "../gl/device.ts";
import type { Shaders } from "../glsl/preprocess.ts";
import { Inspector } from "./inspector.ts";
import { testLayers } from "./layer_test.ts";

/** Equips a context for drawing. Do it again whenever that is restored. */
export async function createInspector(gl: GL, builtInShaders: Shaders): Promise<Inspector> {
  gl.getExtension("EXT_color_buffer_float");
  const inspector = await Inspector.create(new Device(gl), builtInShaders);
  await testLayers(inspector);
  return inspector;
}
