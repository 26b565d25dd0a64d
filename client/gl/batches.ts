import { layersOf } from "../geometry/material.ts";
import type { Mesh } from "../geometry/mesh.ts";
import type { Model, SceneObject } from "../geometry/scenery.ts";
import { type Grid, mergeInCells, sampleSurface, type SurfacePoints } from "../geometry/surface_points.ts";
import { FIRST_INSTANCE_LOCATION, INSTANCE_ATTRIBUTES, INSTANCE_VECTORS } from "./attributes.ts";
import type { GL } from "./context.ts";
import { Geometry } from "./geometry.ts";

/** Objects that one instanced call can draw. They differ only in their matrices and colours. */
export interface Batch {
  /** Any one of them. */
  example: SceneObject;
  /** None is scaled by more than this, nor by much less. */
  scale: number;
  first: number;
  count: number;
}

const INSTANCE_FLOATS = 4 * INSTANCE_VECTORS;

/** A frame's objects on the GPU. */
export class Batches {
  all: Batch[] = [];
  /** Changes whenever what they would draw does. */
  version = 0;
  /** The same for the objects that are fixed. */
  fixedVersion = 0;
  /** In the order of their data. */
  #objects: SceneObject[] = [];
  #fixed: { models: Model[]; look: string } = { models: [], look: "" };
  readonly #gl: GL;
  readonly #instances: WebGLBuffer;
  #data = new Float32Array(0);
  /** For each mesh: its triangles, and its points by their spacing. */
  readonly #geometries = new Map<Mesh, Map<string, Geometry>>();
  readonly #drawn = new Set<Geometry>();

  constructor(gl: GL) {
    this.#gl = gl;
    this.#instances = gl.createBuffer();
  }

  upload(objects: readonly SceneObject[]): void {
    this.#releaseUndrawn();
    const before = { data: this.#data, all: this.all };
    this.#data = new Float32Array(objects.length * INSTANCE_FLOATS);
    this.all = [];
    this.#objects = [];
    for (const sameModel of Map.groupBy(objects, (object) => object.model).values()) {
      for (const group of Map.groupBy(sameModel, batchKey).values()) {
        this.all.push({
          example: group[0],
          scale: scaleClass(group[0]),
          first: this.#objects.length,
          count: group.length,
        });
        for (const object of group) this.#write(object, this.#objects.push(object) - 1);
      }
    }
    const isSame = before.data.length === this.#data.length &&
      before.data.every((x, at) => x === this.#data[at]) &&
      this.all.every(({ example }, at) => example.model === before.all[at]?.example.model);
    if (isSame) return;
    this.version++;
    this.#noteFixed();
    this.#gl.bindBuffer(this.#gl.ARRAY_BUFFER, this.#instances);
    this.#gl.bufferData(this.#gl.ARRAY_BUFFER, this.#data, this.#gl.STREAM_DRAW);
  }

  drawTriangles(batch: Batch, mesh: Mesh = batch.example.model.mesh): void {
    this.#draw(batch, mesh, "triangles", () => mesh);
  }

  /** For passes that need no material: neighbours with one model go in one call, whatever their maps. */
  drawShapes(isWanted: (object: SceneObject) => boolean, meshOf = (model: Model): Mesh => model.mesh): void {
    const models = this.#objects.map((object) => isWanted(object) ? object.model : undefined);
    for (let first = 0, end = 1; first < models.length; first = end++) {
      while (end < models.length && models[end] === models[first]) end++;
      const mesh = models[first] && meshOf(models[first]!);
      if (mesh) this.#draw({ first, count: end - first }, mesh, "triangles", () => mesh);
    }
  }

  /** Draws points on the coarse mesh, close enough to reach every cell of the grid that it passes through. */
  drawPoints(batch: Batch, grid: Grid): void {
    const { model: { coarse }, matrix, isFixed } = batch.example;
    const spacing = grid.cellSize / 2 / batch.scale;
    this.#draw(batch, coarse, `${spacing} ${isFixed && grid.corner}`, () => {
      const points = sampleSurface(coarse, spacing);
      return isFixed ? mergeInCells(points, matrix, grid) : points;
    });
  }

  dispose(): void {
    this.#drawn.clear();
    this.#releaseUndrawn();
    this.#gl.deleteBuffer(this.#instances);
  }

  #draw(
    { first, count }: Pick<Batch, "first" | "count">,
    mesh: Mesh,
    form: string,
    make: () => Mesh | SurfacePoints,
  ): void {
    const forms = this.#geometries.get(mesh) ?? new Map<string, Geometry>();
    const geometry = forms.get(form) ?? new Geometry(this.#gl, make());
    this.#geometries.set(mesh, forms.set(form, geometry));
    this.#drawn.add(geometry);
    geometry.draw(this.#instances, first, count);
  }

  #write({ matrix, previousMatrix, material, isLight }: SceneObject, index: number): void {
    const at = (name: keyof typeof INSTANCE_ATTRIBUTES): number =>
      index * INSTANCE_FLOATS + 4 * (INSTANCE_ATTRIBUTES[name].location - FIRST_INSTANCE_LOCATION);
    this.#data.set(matrix, at("model"));
    this.#data.set(previousMatrix, at("previousModel"));
    this.#data.set(material.albedo, at("materialAlbedo"));
    this.#data.set(material.emission ?? [0, 0, 0], at("materialEmission"));
    this.#data[at("materialEmission") + 3] = isLight ? 1 : 0;
    const { metallic = 0, roughness = 1, specular = 0 } = material.finish ?? {};
    this.#data.set([metallic, roughness, specular], at("materialFinish"));
  }

  #noteFixed(): void {
    const fixed = this.#objects.filter((object) => object.isFixed);
    const look = JSON.stringify(fixed.map(({ matrix, material }) => [matrix, material]));
    const isSame = look === this.#fixed.look &&
      fixed.every(({ model }, at) => model === this.#fixed.models[at]);
    if (!isSame) this.fixedVersion++;
    this.#fixed = { models: fixed.map(({ model }) => model), look };
  }

  #releaseUndrawn(): void {
    for (const [mesh, forms] of this.#geometries) {
      for (const [form, geometry] of forms) {
        if (this.#drawn.has(geometry)) continue;
        geometry.dispose();
        forms.delete(form);
      }
      if (forms.size === 0) this.#geometries.delete(mesh);
    }
    this.#drawn.clear();
  }
}

/** An object's scale, rounded up to a power of √2, so that a small particle gets few points. */
function scaleClass({ matrix }: SceneObject): number {
  const scale = Math.max(Math.hypot(matrix[0], matrix[1], matrix[2]), 1e-6);
  return 2 ** (Math.ceil(2 * Math.log2(scale) - 1e-3) / 2);
}

function batchKey(object: SceneObject): string {
  const { maps, finish } = object.material;
  return `${JSON.stringify(maps)} ${finish && layersOf(finish)} ${object.castsShadow} ${scaleClass(object)}`;
}
