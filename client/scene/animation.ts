/** Puts the animated objects of a scene where their clips have them. */
import { mat4, type ReadonlyMat4, vec3 } from "gl-matrix";
import { memoize } from "../../common/memoize.ts";
import { transformed } from "../geometry/transform.ts";
import { cross, scaled } from "../geometry/vectors.ts";
import { type Clip, poseAt, type Rig, type RigPose } from "./rig.ts";
import type { SceneObject } from "./scene_desc.ts";
import { matrixOfPart, posedMesh } from "./skinning.ts";

/** All parts of a model ask for the same two instants. */
const recentPoses = memoize((_: Clip) => new Map<number, RigPose>());

function poseOfClip(rig: Rig, clip: Clip, time: number): RigPose {
  const known = recentPoses(clip);
  if (!known.has(time)) known.set(time, poseAt(rig, clip, time));
  if (known.size > 4) known.delete(known.keys().next().value!);
  return known.get(time) ?? poseAt(rig, clip, time);
}

const restOf = memoize((rig: Rig) => poseAt(rig));

export function animated(object: SceneObject, time: number, timeBefore: number): SceneObject {
  if (!object.animation) return object;
  const { rig, clip, part, stretch = [1, 1, 1] } = object.animation;
  const poses = [time, timeBefore].map((instant) => poseOfClip(rig, clip, instant));
  const stretching = mat4.fromScaling(Array(16).fill(0), stretch);

  // What only turns, moves and grows keeps its mesh, and gets a matrix from its pose at rest.
  const inModel = (pose: RigPose): mat4 =>
    mat4.multiply(Array(16).fill(0), stretching, matrixOfPart(part, pose));
  const fromRest = !part.skin && part.targets.length === 0 &&
    mat4.invert(Array(16).fill(0), inModel(restOf(rig)));
  const moves = fromRest && poses.map((pose) => mat4.multiply(Array(16).fill(0), inModel(pose), fromRest));
  if (moves && moves.every(isSimilarity)) {
    const [matrix, previousMatrix] = [object.matrix, object.previousMatrix].map((placed, at) =>
      mat4.multiply(mat4.create(), placed, moves[at])
    );
    return { ...object, matrix, previousMatrix };
  }

  const isStretched = stretch.some((factor) => factor !== 1);
  const [now, before] = poses.map((pose) => posedMesh(part, pose))
    .map((mesh) => isStretched ? transformed(mesh, stretching) : mesh);
  const mesh = { ...now, motions: now.positions.map((x, at) => x - before.positions[at]) };
  return { ...object, model: { mesh, coarse: mesh, isDeformed: true } };
}

function isSimilarity(m: ReadonlyMat4): boolean {
  const [x, y, z] = [0, 4, 8].map((at): vec3 => [m[at], m[at + 1], m[at + 2]]);
  const size = vec3.length(x);
  return size > 1e-6 && vec3.distance(cross(x, y), scaled(z, size)) < 1e-4 * size ** 2 &&
    Math.abs(vec3.length(y) - size) < 1e-4 * size && Math.abs(vec3.dot(x, y)) < 1e-4 * size ** 2;
}
