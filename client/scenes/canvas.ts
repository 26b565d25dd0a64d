import type { PointerState, SceneDesc } from "../scene/scene_desc.ts";
import type { Aim, Handle, Scene, Simulation } from "./scene.ts";

/** Nothing to draw but a shader. All that there is to simulate is the pointer. */
export const canvas: Scene = {
  camera: { position: [0, 0, 2], target: [0, 0, 0], fov: 60 },
  aspect: 16 / 9,
  isFlat: true,
  firstShader: "canvas/image.frag",
  maps: {},
  groups: [],
  shortcuts: [],
  start: () => new CanvasSimulation(),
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

  scenery(): SceneDesc {
    return { objects: [], lights: [], bounds: { min: [-1, -1, -1], max: [1, 1, 1] }, pointer: this.#pointer };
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
