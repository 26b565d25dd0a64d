/** The whole game from the keyboard. Shift makes a step a tenth as large. */
import { unit } from "../../geometry/vectors.ts";
import type { Pair } from "../../graph/view_settings.ts";
import { onFoot, turnedHead, VIEWS, walked } from "../../scenes/billiards/cameras.ts";
import { matricesOnShow } from "../playback/camera_matrices.ts";
import type { KeyAction } from "../playback/scene_controls.ts";
import { ARROWS } from "../widgets/arrows.ts";
import type { Moves } from "./moves.ts";

/** Right and up, or forward. */
const LETTERS = new Map<string, Pair>(Object.entries({ a: [-1, 0], d: [1, 0], w: [0, 1], s: [0, -1] }));
const TILTS = new Map(Object.entries({ q: -1, e: 1 }));

const SLOW_MOTION = 0.25;

export function actionFor(moves: Moves, key: string, isFine: boolean): KeyAction | undefined {
  const step = stepFor(moves, key, isFine ? 0.1 : 1);
  if (step) return Object.assign(step, { repeats: true });
  const { store, player: { speed } } = moves.app;
  return new Map<string, KeyAction>(Object.entries({
    enter: () => moves.isPlacing.value ? moves.isPlacing.value = false : moves.shoot(),
    b: () => aimAtNextBall(moves),
    h: () => moves.isPlacing.value = !moves.isPlacing.value && !moves.table.isMoving,
    u: () => moves.undo(),
    n: () => moves.rerack(),
    v: () => store.set("billiards.view", VIEWS[(VIEWS.indexOf(moves.view) + 1) % VIEWS.length]),
    l: () => speed.value = speed.value === 1 ? SLOW_MOTION : 1,
  })).get(key);
}

function stepFor(moves: Moves, key: string, size: number): (() => void) | undefined {
  const [arrow, letter] = [ARROWS, LETTERS].map((keys) => keys.get(key)?.map((sign) => size * sign));
  const tilt = size * (TILTS.get(key) ?? 0);
  const { store } = moves.app;
  if (arrow && moves.isPlacing.value) return () => pushCueBall(moves, 0.02 * arrow[0], 0.02 * arrow[1]);
  if (arrow) {
    return () => arrow[0] ? moves.nudge("cue.aim", arrow[0]) : moves.nudge("cue.speed", 0.25 * arrow[1]);
  }
  if (moves.view === "walk" && (letter || tilt)) {
    const [right, forward] = letter ?? [0, 0];
    const turned = turnedHead(onFoot(store.camera.value), 0.06 * tilt, 0);
    return () => store.setCamera(walked(turned, 0.08 * forward, 0.08 * right, moves.table.layout));
  }
  const [side, height] = moves.simulation.nextShot.tip;
  if (letter) return () => moves.setTip(side + 0.1 * letter[0], height + 0.1 * letter[1]);
  return tilt ? () => moves.nudge("cue.elevation", 5 * tilt) : undefined;
}

/** To the right in the picture, and away. */
function pushCueBall(moves: Moves, right: number, away: number): void {
  const { view } = matricesOnShow(moves.app);
  const [u, , v] = unit([view[0], 0, view[8]]);
  const [x, z] = moves.table.spots[0]!;
  moves.placeCueBall([x + right * u + away * v, z + right * v - away * u]);
}

/** The next one round to the right. */
function aimAtNextBall(moves: Moves): void {
  const [from, ...others] = moves.table.spots;
  if (!from) return;
  const { aim } = moves.simulation.nextShot;
  const turns = others.filter((spot) => spot !== null).map(([x, z]) =>
    (Math.atan2(z - from[1], x - from[0]) * 180 / Math.PI - aim - 0.05 + 720) % 360 + 0.05
  );
  if (turns.length > 0) moves.nudge("cue.aim", Math.min(...turns));
}
