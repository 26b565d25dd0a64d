/** Finds out whether light reaches a place in a model, by short random paths over its coarse meshes. */
import { type ReadonlyVec3, vec3 } from "gl-matrix";
import { Random } from "../../../common/random.ts";
import type { Ray } from "../../geometry/camera.ts";
import { cornersOf } from "../../geometry/mesh.ts";
import { along, cross, difference, scaled, sum, unit } from "../../geometry/vectors.ts";
import { RECORD_FLOATS } from "../../tracing/bvh.ts";
import { cast } from "../../tracing/cast.ts";
import { type MeshTables, meshTablesOf } from "../../tracing/mesh_tables.ts";
import { glows } from "./emitters.ts";
import type { LoadedModel } from "./loaded.ts";

const BOUNCES = 3;

export type Source = "emitters" | "sky";

interface Face {
  corners: readonly ReadonlyVec3[];
  normal: vec3;
  area: number;
}

interface Spot {
  point: vec3;
  normal: vec3;
}

export class Seeker {
  /** For each part. */
  readonly faces: Face[][];
  readonly #lamps: Face[];
  readonly #tables: MeshTables;
  readonly #margin: number;
  readonly #random = new Random(1);

  constructor({ parts, bounds }: LoadedModel) {
    this.faces = parts.map(({ model: { coarse } }) =>
      Array.from({ length: coarse.indices.length / 3 }, (_, triangle) => faceOf(cornersOf(coarse, triangle)))
    );
    this.#lamps = this.faces.filter((_, part) => glows(parts[part])).flat();
    this.#tables = meshTablesOf(parts.map(({ model }) => ({ mesh: model.coarse })), "sah");
    this.#margin = 1e-4 * vec3.distance(bounds.min, bounds.max);
  }

  /** How many paths find light from the front of a face, or with a `side` of -1 from its back. */
  successes(face: Face, side: number, paths: number, source: Source): number {
    let found = 0;
    for (let path = 0; path < paths; path++) {
      found += Number(
        this.#findsLight({ point: this.#pointOn(face), normal: scaled(face.normal, side) }, source),
      );
    }
    return found;
  }

  /** How far off a ray meets a surface, if that is one that the emitters light. Otherwise 0. */
  distanceToLit(ray: Ray): number {
    const spot = this.#meet(ray);
    return spot && this.#findsLight(spot, "emitters") ? vec3.distance(ray.origin, spot.point) : 0;
  }

  #findsLight({ point, normal }: Spot, source: Source, bounces = BOUNCES): boolean {
    const origin = along(point, normal, this.#margin);
    if (source === "emitters" && this.#seesLamp(origin, normal)) return true;
    const next = this.#meet({ origin, direction: unit(sum(normal, this.#random.direction()), normal) });
    return next ? bounces > 1 && this.#findsLight(next, source, bounces - 1) : source === "sky";
  }

  #meet({ origin, direction }: Ray): Spot | undefined {
    const hit = cast(this.#tables, origin, direction);
    if (!hit) return undefined;
    const [t, at] = [this.#tables.records, RECORD_FLOATS * hit.triangle];
    const across = cross([t[at + 4], t[at + 5], t[at + 6]], [t[at + 8], t[at + 9], t[at + 10]]);
    const normal = scaled(across, -Math.sign(vec3.dot(across, direction)) / vec3.length(across));
    return { point: along(origin, direction, hit.distance), normal };
  }

  #seesLamp(origin: vec3, normal: vec3): boolean {
    const lamp = this.#lamps[Math.floor(this.#random.next() * this.#lamps.length)];
    const toLamp = difference(along(this.#pointOn(lamp), lamp.normal, this.#margin), origin);
    return vec3.dot(toLamp, normal) > 0 && vec3.dot(toLamp, lamp.normal) < 0 &&
      !cast(this.#tables, origin, toLamp, 1);
  }

  #pointOn({ corners: [a, b, c] }: Face): vec3 {
    const [reach, turn] = [Math.sqrt(this.#random.next()), this.#random.next()];
    return along(along(a, difference(b, a), reach * (1 - turn)), difference(c, a), reach * turn);
  }
}

function faceOf(corners: readonly ReadonlyVec3[]): Face {
  const vector = cross(difference(corners[1], corners[0]), difference(corners[2], corners[0]));
  const area = vec3.length(vector) / 2;
  return { corners, normal: scaled(vector, 0.5 / (area || 1)), area };
}
