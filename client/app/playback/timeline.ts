import type { Camera } from "../../../common/document.ts";
import type { Game } from "../../../common/game.ts";
import type { Values } from "../../../common/parameters.ts";
import type { View } from "../../geometry/camera.ts";
import type { FixedSize } from "../../glsl/buffers.ts";
import type { FrameState } from "../../render/frame_state.ts";
import type { SceneDefinition, Simulation } from "../../scenes/scene.ts";
import { StaticSimulation } from "../../scenes/static_scene.ts";

export const FRAME_SECONDS = 1 / 60;

/** A scene's simulation and its clock, from the moment that a document was opened. */
export class Timeline {
  simulation: Simulation;
  time = 0;
  /** The time that the latest frame spans. */
  timeStep = FRAME_SECONDS;
  frames = 0;
  game?: Game;
  #isUntouched = true;

  constructor(
    readonly scene: SceneDefinition,
    params: Values,
    simulation: Simulation = simulationOf(scene, params),
  ) {
    this.simulation = simulation;
  }

  /** An exact copy, which goes its own way from here. */
  fork(): Timeline {
    const { time, timeStep, frames, game } = this;
    return Object.assign(new Timeline(this.scene, {}, this.simulation.fork()), {
      time,
      timeStep,
      frames,
      game,
    });
  }

  /** Until something has happened, setting a value is the same as having loaded it. */
  configure(params: Values): void {
    if (this.#isUntouched) this.simulation = simulationOf(this.scene, params);
    else this.simulation.configure(params);
    this.play(this.game);
  }

  play(game?: Game): void {
    this.game = game;
    this.simulation.play?.(game);
  }

  view(camera: Camera, { width, height }: { width: number; height: number }): View {
    return this.simulation.view?.(camera, width / height) ?? camera;
  }

  /** The present instant, for an engine to draw. */
  frame(camera: Camera, size: FixedSize): Omit<FrameState, "historyMode"> {
    const { simulation, time, timeStep, frames } = this;
    return {
      scene: simulation.scene(),
      camera: this.view(camera, size),
      time,
      timeStep,
      frameIndex: Math.max(0, frames - 1),
    };
  }

  /** Moves on to the next frame. */
  advance(seconds: number): void {
    this.#pass(seconds);
    this.timeStep = seconds;
    this.frames++;
  }

  /** Jumps ahead. The next picture shows no motion for the jump. */
  skip(seconds: number): void {
    this.#pass(seconds);
    this.simulation.advance(0);
  }

  touch(): void {
    this.#isUntouched = false;
  }

  #pass(seconds: number): void {
    this.touch();
    this.simulation.advance(seconds);
    this.time += seconds;
  }
}

function simulationOf(scene: SceneDefinition, params: Values): Simulation {
  return scene.simulate?.(params) ?? new StaticSimulation(scene.describe, params);
}
