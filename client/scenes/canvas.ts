import type { PointerState, SceneDesc } from "../scene/scene_desc.ts";
import type { Aim, Handle, SceneDefinition, Simulation } from "./scene.ts";

/** Nothing to draw but a shader. All that there is to simulate is the pointer. */
export const canvas: SceneDefinition = {
  camera: { position: [0, 0, 2], target: [0, 0, 0], fov: 60 },
  aspect: 16 / 9,
  firstShader: "canvas/image.frag",
  groups: [],
  shortcuts: [],
  describe: () => new CanvasSimulation().scene(),
  simulate: () => new CanvasSimulation(),
};

class CanvasSimulation implements Simulation {
  #pointer: PointerState = { position: [0, 0], click: [0, 0], isDown: false, isClick: false };
  /** No frame has shown the latest click yet. */
  #isClickPending = false;

  configure(): void {}

  advance(): void {
    this.#pointer = { ...this.#pointer, isClick: this.#isClickPending };
    this.#isClickPending = false;
  }

  fork(): Simulation {
    const copy = new CanvasSimulation();
    [copy.#pointer, copy.#isClickPending] = [this.#pointer, this.#isClickPending];
    return copy;
  }

  scene(): SceneDesc {
    return { objects: [], lights: [], bounds: { min: [-1, -1, -1], max: [1, 1, 1] }, canvas: this.#pointer };
  }

  bodies(): [] {
    return [];
  }

  handleAt({ uv }: Aim): Handle {
    return {
      action: "point",
      grab: () => {
        this.#pointer = { position: uv, click: uv, isDown: true, isClick: true };
        this.#isClickPending = true;
        return {
          aim: (aim) => void (this.#pointer = { ...this.#pointer, position: aim.uv }),
          release: () => void (this.#pointer = { ...this.#pointer, isDown: false }),
        };
      },
    };
  }
}
