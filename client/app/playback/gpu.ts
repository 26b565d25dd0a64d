import { signal } from "@preact/signals";
import type { GL } from "../../gl/context.ts";
import type { Shaders } from "../../glsl/preprocess.ts";
import { createInspector } from "../../graph/create_inspector.ts";
import type { Inspector } from "../../graph/inspector.ts";
import { createContext } from "./create_context.ts";

/** Browsers restore a context that they lost by themselves. One that a script dropped needs asking. */
const ASK_AFTER_MS = 500;

/** The context, across losses. Each restoration brings a new inspector, on a new device. */
export class Gpu {
  readonly inspector = signal<Inspector | undefined>(undefined);
  /** Counts the times that the context has been lost. */
  readonly losses = signal(0);
  readonly gl: GL;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.gl = createContext(canvas);
  }

  async start(builtInShaders: () => Shaders): Promise<void> {
    const extension = this.gl.getExtension("WEBGL_lose_context");
    const equip = async (): Promise<void> => {
      try {
        this.inspector.value = await createInspector(this.gl, builtInShaders());
      } catch (error) {
        if (!this.gl.isContextLost()) throw error;
      }
    };
    this.canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault(); // Without this there is no restoration.
      this.inspector.value = undefined;
      this.losses.value++;
      setTimeout(() => this.gl.isContextLost() && extension?.restoreContext(), ASK_AFTER_MS);
    });
    this.canvas.addEventListener("webglcontextrestored", equip);
    await equip();
    await this.usable();
  }

  get isUsable(): boolean {
    return this.inspector.value !== undefined && !this.gl.isContextLost();
  }

  async usable(): Promise<void> {
    while (!this.isUsable) await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
