import { mat4, type ReadonlyVec3 } from "gl-matrix";
import { memoizeRecent } from "../../../common/memoize.ts";
import { type Values, valuesOf } from "../../../common/parameters.ts";
import type { Mesh } from "../../geometry/mesh.ts";
import { icosphere, quad } from "../../geometry/shapes.ts";
import { cross, scaled } from "../../geometry/vectors.ts";
import type { MeshLods, SceneDesc, SceneObject } from "../../scene/scene_desc.ts";
import { CONSTANTS, type Constants } from "../../simulation/cornell/constants.ts";
import { lampCentre, SIDES, type Surface } from "../../simulation/cornell/room.ts";
import { polishOf } from "../polish.ts";
import { LOOKS, MAPS, type Materials, materialsOf } from "./looks.ts";

const sizesOf = (
  constants: Constants,
): number[] => [constants["room.halfWidth"], constants["lamp.radius"], constants["lamp.recess"]];

/** The same room for the same sizes, so that what is built from its meshes lasts. */
const roomFor = memoizeRecent((constants: Constants) => new Room(constants), sizesOf);

/** The box without its bodies. */
export function describeRoom(params: Values): SceneDesc {
  const materials = materialsOf(valuesOf(LOOKS, params), polishOf(params));
  return roomFor(valuesOf(CONSTANTS, params)).describe(materials);
}

/** The walls and the lamp. */
class Room {
  readonly #parts: { surface: Surface; model: MeshLods; matrix: mat4 }[];
  readonly #halfWidth: number;
  readonly #lampCentre: ReadonlyVec3;
  /** The radius of the circle where the lamp meets the ceiling. */
  readonly #rimRadius: number;

  constructor(constants: Constants) {
    const [halfWidth, radius, recess] = sizesOf(constants);
    this.#halfWidth = halfWidth;
    this.#lampCentre = lampCentre(constants);
    this.#rimRadius = Math.sqrt(radius ** 2 - recess ** 2);
    this.#parts = SIDES.flatMap(({ normal, surface }) => {
      if (!surface) return [];
      const up: ReadonlyVec3 = normal[1] === 0 ? [0, halfWidth, 0] : [0, 0, -halfWidth];
      const mesh: Mesh = quad(scaled(normal, -halfWidth), cross(up, normal), up);
      return { surface, model: { mesh, coarse: mesh }, matrix: mat4.create() };
    });
    this.#parts.push({
      surface: "lamp",
      model: { mesh: icosphere(4, -recess / radius), coarse: icosphere(2, -recess / radius) },
      matrix: mat4.fromRotationTranslationScale(mat4.create(), [0, 0, 0, 1], this.#lampCentre, [
        radius,
        radius,
        radius,
      ]),
    });
  }

  describe(materials: Materials): SceneDesc {
    const parts = this.#parts.map(({ surface, model, matrix }): SceneObject => ({
      model,
      matrix,
      previousMatrix: matrix,
      material: materials[surface],
      castsShadow: false,
      isStatic: true,
      isLight: surface === "lamp",
    }));
    const corner = scaled([1, 1, 1], this.#halfWidth);
    return {
      objects: parts,
      simulatedMaterials: [materials.tumbler, materials.marble, materials.fireball],
      bakedMaps: MAPS,
      bounds: { min: scaled(corner, -1), max: corner },
      // From below, a cap of even radiance gives the same light as the disc that its rim encloses.
      lights: [{
        shape: "disc",
        position: [0, this.#halfWidth, 0],
        right: [this.#rimRadius, 0, 0],
        up: [0, 0, this.#rimRadius],
        radiance: materials.lamp.emission!,
        shadow: { projection: "perspective", eye: this.#lampCentre },
        recess: this.#lampCentre[1] - this.#halfWidth,
      }],
    };
  }
}
