/** What the scenes in which nothing moves have in common. */
import { mat4, type ReadonlyMat4, type ReadonlyVec3 } from "gl-matrix";
import type { Values } from "../../common/parameters.ts";
import { animated } from "../scene/animation.ts";
import type { Material } from "../scene/material.ts";
import type { MeshLods, SceneDesc, SceneObject } from "../scene/scene_desc.ts";
import type { Simulation } from "./scene.ts";

/** Nothing moves in it, but a model that has a clip of its own. */
export class StaticSimulation implements Simulation {
  #still!: SceneDesc;
  #scene?: SceneDesc;

  constructor(
    private readonly describe: (params: Values) => SceneDesc,
    private params: Values,
    private times: readonly [now: number, before: number] = [0, 0],
  ) {
    this.configure(params);
  }

  configure(params: Values): void {
    this.params = params;
    this.#still = this.describe(params);
    this.#scene = undefined;
  }

  advance(seconds: number): void {
    this.times = [this.times[0] + seconds, this.times[0]];
    if (this.#scene !== this.#still) this.#scene = undefined;
  }

  fork(): Simulation {
    return new StaticSimulation(this.describe, this.params, this.times);
  }

  scene(): SceneDesc {
    const { objects } = this.#still;
    return this.#scene ??= objects.some(({ animation }) => animation)
      ? { ...this.#still, objects: objects.map((object) => animated(object, ...this.times)) }
      : this.#still;
  }

  bodies(): [] {
    return [];
  }
}

export function placement(position: ReadonlyVec3, scale: number): mat4 {
  return mat4.fromRotationTranslationScale(mat4.create(), [0, 0, 0, 1], position, [scale, scale, scale]);
}

export function staticObject(
  model: MeshLods,
  material: Material,
  matrix: ReadonlyMat4 = mat4.create(),
): SceneObject {
  return { model, material, matrix, previousMatrix: matrix, castsShadow: true, isStatic: !model.isSphere };
}
