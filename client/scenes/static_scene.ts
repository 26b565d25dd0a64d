/** What the scenes in which nothing moves have in common. */
import { mat4, type ReadonlyMat4, type ReadonlyVec3 } from "gl-matrix";
import type { Values } from "../../common/parameters.ts";
import type { Material } from "../scene/material.ts";
import type { MeshLods, SceneDesc, SceneObject } from "../scene/scene_desc.ts";
import type { Simulation } from "./scene.ts";

export class StaticSimulation implements Simulation {
  #scene!: SceneDesc;

  constructor(private readonly describe: (params: Values) => SceneDesc, private params: Values) {
    this.configure(params);
  }

  configure(params: Values): void {
    this.params = params;
    this.#scene = this.describe(params);
  }

  advance(): void {}

  fork(): Simulation {
    return new StaticSimulation(this.describe, this.params);
  }

  scene(): SceneDesc {
    return this.#scene;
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
