/** What the scenes in which nothing moves have in common. */
import { mat4, type ReadonlyMat4, type ReadonlyVec3 } from "gl-matrix";
import type { Values } from "../../common/parameters.ts";
import type { Material } from "../scene/material.ts";
import type { MeshLods, SceneDesc, SceneObject } from "../scene/scene_desc.ts";
import { levelsOf, type Upload } from "../gl/texture.ts";
import type { LitModel } from "../assets/models/loaded.ts";
import type { Simulation } from "./scene.ts";

export class StaticSimulation implements Simulation {
  #scenery!: SceneDesc;

  constructor(private readonly sceneryFor: (params: Values) => SceneDesc, private params: Values) {
    this.configure(params);
  }

  configure(params: Values): void {
    this.params = params;
    this.#scenery = this.sceneryFor(params);
  }

  advance(): void {}

  fork(): Simulation {
    return new StaticSimulation(this.sceneryFor, this.params);
  }

  scenery(): SceneDesc {
    return this.#scenery;
  }

  bodies(): [] {
    return [];
  }

  handleAt(): undefined {}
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

export function imagesOf({ images }: LitModel): Map<string, Upload> {
  return new Map([...images].map(([name, { pixels, isColor }]) => {
    const { width, height } = pixels;
    const format = isColor ? "srgb8" : "rgba8";
    return [name, { pixels, spec: { width, height, format, levels: levelsOf(pixels), repeats: true } }];
  }));
}
