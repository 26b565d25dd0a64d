/** The line to the first contact, the cue ball's place there, and the way that the struck ball will leave. */
import { type ReadonlyMat4, type ReadonlyVec3, vec4 } from "gl-matrix";
import type { VNode } from "preact";
import { along, difference, mixed, unit } from "../../geometry/vectors.ts";
import { headingOf, type Spot } from "../../simulation/billiards/layout.ts";
import { firstContact } from "../../simulation/billiards/placing.ts";
import { matricesOnShow } from "../playback/camera_matrices.ts";
import type { Moves } from "./moves.ts";

const STRUCK_LINE = 0.35;

export function Guide({ moves }: { moves: Moves }): VNode | null {
  const { store, viewer, player } = moves.app;
  if (store.sceneName.value !== "billiards") return null;
  const isWanted = store.get("billiards.guide") && viewer.buffer.value === "screen" &&
    !viewer.isInspecting.value;
  if (!isWanted || !player.scheduler.samples.value || moves.table.isMoving) return null;
  const { constants, spots: [from, ...others] } = moves.table;
  const { aim } = moves.simulation.nextShot;
  const { ghost, struck } = firstContact(from!, aim, others.filter((spot) => spot !== null), constants);

  const radius = constants["ball.radius"];
  const { view, viewProjection } = matricesOnShow(moves.app);
  const centreAt = ([x, z]: Spot): ReadonlyVec3 => [x, radius, z];
  const ring = (centre: ReadonlyVec3, size: number): ReadonlyVec3[] =>
    Array.from({ length: 25 }, (_, step) => {
      const [right, up] = headingOf(15 * step).map((part) => size * part);
      return along(along(centre, [view[0], view[4], view[8]], right), [view[1], view[5], view[9]], up);
    });
  const line = (start: ReadonlyVec3, toward: ReadonlyVec3, length: number): ReadonlyVec3[] => {
    const [near, far] = [radius, Math.max(radius, length)].map((far) => along(start, unit(toward), far));
    return Array.from({ length: 17 }, (_, step) => mixed(near, far, step / 16));
  };
  const [start, contact] = [centreAt(from!), centreAt(ghost)];
  const way = difference(contact, start);
  const strokes = moves.isPlacing.value ? { hand: ring(start, 1.5 * radius) } : {
    way: line(start, way, Math.hypot(...way) - radius),
    ghost: ring(contact, radius),
    struck: struck ? line(centreAt(struck), difference(centreAt(struck), contact), STRUCK_LINE) : [],
  };
  return (
    <svg class="guide" viewBox="-1 -1 2 2" preserveAspectRatio="none" aria-hidden="true">
      {Object.entries(strokes).map(([name, points]) => (
        <polyline key={name} class={name} points={projected(points, viewProjection)} />
      ))}
    </svg>
  );
}

/** Leaves out what is behind the camera. */
function projected(points: readonly ReadonlyVec3[], viewProjection: ReadonlyMat4): string {
  return points.map(([x, y, z]) => vec4.transformMat4([0, 0, 0, 0], [x, y, z, 1], viewProjection))
    .filter((clip) => clip[3] > 0.01).map(([x, y, , w]) => `${(x / w).toFixed(4)},${(-y / w).toFixed(4)}`)
    .join(" ");
}
