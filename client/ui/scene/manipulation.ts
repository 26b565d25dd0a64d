/** What dragging a handle does to an object or a light. */
import { quat, type ReadonlyVec3, vec3 } from "gl-matrix";
import { tripleOf } from "../../../common/field_types.ts";
import { LIGHT_DEFAULTS } from "../../../common/lights.ts";
import type { ObjectSpec } from "../../../common/objects.ts";
import type { Item, Tool } from "../../app/document/scene_editor.ts";
import type { Ray } from "../../geometry/camera.ts";
import { along, clamp, difference, rotated, unit } from "../../geometry/vectors.ts";
import { poseOf, rotationOf } from "../../scenes/custom/pose.ts";

export const AXES: readonly ReadonlyVec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

export function toolsFor(item: Item): Tool[] {
  if (!("type" in item)) return ["move", "turn", "scale"];
  return item.type === "sun" ? ["turn"] : item.type === "spot" ? ["move", "turn"] : ["move"];
}

/** An object is scaled along its own axes, and all else happens along the world's. */
export function axisOf(item: Item, tool: Tool, index: number): ReadonlyVec3 {
  return tool === "scale" ? rotated(AXES[index], poseOf(item as ObjectSpec).orientation) : AXES[index];
}

/** The fields that change, when the handle on `axis` goes by `amount`: metres, radians or a factor. Axis 3 is all. */
export function manipulated(item: Item, tool: Tool, axis: number, amount: number): Record<string, unknown> {
  const rounded = (vector: Iterable<number>, decimals: number): number[] =>
    [...vector].map((x) => Number(x.toFixed(decimals)) + 0);
  if (tool === "move") {
    return { position: rounded(along((item as ObjectSpec).position ?? [0, 0, 0], AXES[axis], amount), 3) };
  }
  if (tool === "scale") {
    const factor = clamp(amount, 0.01, 100);
    const scale = tripleOf((item as ObjectSpec).scale ?? 1)
      .map((x, at) =>
        axis === 3 || at === axis
          ? Math.sign(x) * clamp(Number(Math.abs(x * factor).toPrecision(3)), 1e-6, 1e6)
          : x
      );
    return { scale: scale.every((x) => x === scale[0]) ? scale[0] : scale };
  }
  const turn = quat.setAxisAngle([0, 0, 0, 1], AXES[axis], amount);
  return "type" in item
    ? { direction: rounded(rotated(unit({ ...LIGHT_DEFAULTS, ...item }.direction), turn), 3) }
    : { rotation: rounded(rotationOf(quat.multiply(turn, turn, poseOf(item).orientation)), 1) };
}

/** How far from `centre` a line along `axis` comes nearest to a ray. */
export function distanceAlong(centre: ReadonlyVec3, axis: ReadonlyVec3, { origin, direction }: Ray): number {
  const [offset, cosine] = [difference(origin, centre), vec3.dot(axis, direction)];
  return (vec3.dot(offset, axis) - cosine * vec3.dot(offset, direction)) / Math.max(1 - cosine ** 2, 1e-3);
}
