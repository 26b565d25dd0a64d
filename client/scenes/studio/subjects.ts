/** What can stand on the studio's floor. */
import type { ReadonlyVec3 } from "gl-matrix";
import { memoizeRecent } from "../../../common/memoize.ts";
import type { LitModel } from "../../assets/models/loaded.ts";
import type { Mesh } from "../../geometry/mesh.ts";
import { box, icosphere, tube, uvSphere } from "../../geometry/shapes.ts";
import { difference, mixed, scaled } from "../../geometry/vectors.ts";
import { DEFAULT_PBR, type Material, type PbrParams } from "../../scene/material.ts";
import type { SceneObject } from "../../scene/scene_desc.ts";
import { objectsOfModel } from "../model_objects.ts";
import { placement, staticObject } from "../static_scene.ts";

/** How wide and how high a model is made, at most. */
const ROOM = { width: 2.2, height: 1.4 };

export const SUBJECTS = {
  spheres: once(spheres),
  blockers: once(blockers),
  knot: once(knot),
  ball: once(ball),
  metals: once(metals),
};

const ballModel = once(() => ({ mesh: uvSphere(48), coarse: icosphere(2), isSphere: true }));

export function fitted(model: LitModel): SceneObject[] {
  const { min, max } = model.bounds;
  const [width, height, depth] = difference(max, min);
  const scale = Math.min(ROOM.width / Math.max(width, depth), ROOM.height / height);
  const [x, , z] = mixed(min, max, 0.5);
  // The lift keeps a flat model from fighting with the floor.
  const matrix = placement(difference([0, 0.002, 0], scaled([x, min[1], z], scale)), scale);
  return objectsOfModel(model, "underSky").map((object) => ({ ...object, matrix, previousMatrix: matrix }));
}

/** Roughness rises to the right. From the front: paint, gold, and varnished cloth. */
function spheres(): SceneObject[] {
  const rows = [
    finished([0.6, 0.06, 0.04], {}),
    finished([1, 0.77, 0.34], { metallic: 1 }),
    finished([0.05, 0.16, 0.5], { sheen: 1, clearcoat: 1 }),
  ];
  return rows.flatMap(({ albedo, pbr }, row) =>
    [0, 0.2, 0.4, 0.6, 0.9].map((roughness, column) => {
      const place = placement([0.6 * (column - 2), 0.24, 0.85 - 0.85 * row], 0.24);
      return staticObject(ballModel(), { albedo, pbr: { ...pbr!, roughness } }, place);
    })
  );
}

function ball(): SceneObject[] {
  return [
    staticObject(ballModel(), finished([0.8, 0.8, 0.8], { roughness: 0.4 }), placement([0, 0.65, 0], 0.65)),
  ];
}

/** Metal that absorbs nothing, at roughness 0, 1/4, 1/2, 3/4 and 1. */
function metals(): SceneObject[] {
  return [0, 1, 2, 3, 4].map((column) => {
    const material = finished([1, 1, 1], { metallic: 1, roughness: column / 4 });
    return staticObject(ballModel(), material, placement([0.72 * (column - 2), 0.27, 0], 0.27));
  });
}

/** Poles, whose shadows soften with height, and plates that shade one another. */
function blockers(): SceneObject[] {
  const poles = [0.008, 0.02, 0.05].map((half, index) =>
    box([-1.1 + 0.3 * index, 0.65, 0.2], [half, 0.65, half])
  );
  const plates = [0.12, 0.5, 1].map((y, index) => box([0.9 - 0.35 * index, y, 0.2], [0.3, 0.012, 0.3]));
  return [
    ...poles.map((mesh) => solid(mesh, { albedo: [0.7, 0.25, 0.1] })),
    ...plates.map((mesh) => solid(mesh, { albedo: [0.15, 0.4, 0.6] })),
  ];
}

/** A trefoil. */
function knot(): SceneObject[] {
  const path = (turn: number): ReadonlyVec3 => {
    const angle = 2 * Math.PI * turn;
    const [x, y] = [Math.sin(angle) + 2 * Math.sin(2 * angle), 2 * Math.cos(2 * angle) - Math.cos(angle)];
    return [0.23 * x, 0.64 + 0.23 * y, 0.26 * Math.sin(3 * angle)];
  };
  const model = { mesh: tube(path, 0.16, 230, 24), coarse: tube(path, 0.16, 60, 8) };
  return [staticObject(model, finished([0.1, 0.45, 0.36], { roughness: 0.3 }))];
}

function finished(albedo: ReadonlyVec3, pbr: Partial<PbrParams>): Material {
  return { albedo, pbr: { ...DEFAULT_PBR, ...pbr } };
}

function solid(mesh: Mesh, material: Material): SceneObject {
  return staticObject({ mesh, coarse: mesh }, material);
}

function once<Made>(make: () => Made): (nothing: void) => Made {
  return memoizeRecent(make);
}
