/** The pointer on the table: it aims, draws the cue back, moves the cue ball and turns the camera. */
import { type ReadonlyVec3, vec2, vec3 } from "gl-matrix";
import { FASTEST_CUE } from "../../../common/game.ts";
import { orbit, type Ray } from "../../geometry/camera.ts";
import { along, difference, mixed } from "../../geometry/vectors.ts";
import type { Pair } from "../../graph/view_settings.ts";
import { indoors, onFoot, turnedHead, walked } from "../../scenes/billiards/cameras.ts";
import { CUE_LENGTH } from "../../scenes/billiards/cue.ts";
import type { Aim, Drag, Handle } from "../../scenes/scene.ts";
import { RAIL_REACH, type Spot } from "../../simulation/billiards/layout.ts";
import { matricesOnShow } from "../playback/camera_matrices.ts";
import type { Moves } from "./moves.ts";

/** In shares of the picture: the pull for the hardest shot, and the least that counts as a shot. */
const [FULL_PULL, MIN_PULL] = [0.3, 0.015];
/** Behind the cue, a drag across the picture turns it by this many degrees. */
const TURN = 70;
/** Thin things can be taken hold of from this many radians away. */
const FINGER = 0.008;
const NEAREST_ORBIT = 0.15;

export function handleAt(moves: Moves, aim: Aim): Handle | undefined {
  const { table, simulation: { cuePose } } = moves;
  if (table.isMoving) return undefined;
  const radius = table.constants["ball.radius"];
  const spotOf = (ray: Ray): Spot | undefined => spotAtHeight(ray, radius);
  const spot = spotOf(aim);
  const isOnTable = spot?.every((c, axis) => Math.abs(c) < table.layout.reach[axis] + RAIL_REACH);
  const following = (follow: (spot: Spot) => void, release = (): void => {}): Drag => {
    const toward = (ray: Ray): void => {
      const spot = spotOf(ray);
      if (spot) follow(spot);
    };
    toward(aim);
    return { aim: toward, release };
  };

  // Behind the cue the camera follows the ball, which would run from the pointer for ever.
  const isOnBall = moves.view !== "cue" && passesWithin(aim, table.balls[0].position, radius);
  if (isOnBall || (moves.isPlacing.value && isOnTable)) {
    const putDown = (): void => void (moves.isPlacing.value = false);
    return {
      action: "move",
      grab(): Drag {
        if (!moves.isPlacing.value) return carrying(moves, aim, radius);
        const drag = following((spot) => moves.placeCueBall(spot), putDown);
        return moves.view === "cue" ? { ...drag, aim: () => {} } : drag;
      },
    };
  }
  const [tip, butt] = [0, CUE_LENGTH].map((y) => vec3.transformMat4([0, 0, 0], [0, y, 0], cuePose));
  if (
    Array.from({ length: 101 }, (_, at) => mixed(tip, butt, at / 100)).some((p) =>
      passesWithin(aim, p, 0.014)
    )
  ) {
    return { action: "pull", grab: () => pulling(moves, aim, tip, butt) };
  }
  if (isOnTable && moves.view !== "cue") {
    return { action: "aim", grab: () => following((spot) => moves.aimAt(spot)) };
  }
}

export function moveCamera(moves: Moves, closer: number, [right, up]: Pair): boolean {
  const { store } = moves.app;
  const camera = store.camera.value;
  if (moves.view === "cue") moves.nudge("cue.aim", TURN * right);
  if (moves.view === "walk") {
    const turned = turnedHead(onFoot(camera), -1.5 * right, -up);
    store.setCamera(walked(turned, 3 * Math.log(closer), 0, moves.table.layout));
  }
  if (moves.view !== "orbit") return true;
  if (closer === 1) return false;
  // A wall may have brought the camera nearer than the document says, and zooming starts from there.
  const seen = indoors(camera);
  const least = NEAREST_ORBIT / vec3.distance(seen.position, seen.target);
  store.setCamera(orbit(seen, 0, 0, Math.max(1 / closer, least)));
  return true;
}

/** The ball keeps its place under the pointer, so that a mere click does not move it. */
function carrying(moves: Moves, start: Aim, radius: number): Drag {
  const [from, grip] = [moves.table.spots[0]!, spotAtHeight(start, radius)];
  return {
    aim(ray): void {
      const spot = spotAtHeight(ray, radius);
      if (spot && grip) moves.placeCueBall([from[0] + spot[0] - grip[0], from[1] + spot[1] - grip[1]]);
    },
    release(): void {},
  };
}

/** The further back, the harder. Brought forward again and let go, the cue does not strike. */
function pulling(moves: Moves, start: Aim, tip: ReadonlyVec3, butt: ReadonlyVec3): Drag {
  const { viewProjection } = matricesOnShow(moves.app);
  const [from, to] = [tip, mixed(tip, butt, 0.05)].map((p) =>
    vec3.transformMat4([0, 0, 0], p, viewProjection)
  );
  const back = vec2.normalize([0, 0], [to[0] - from[0], to[1] - from[1]]);
  const { speed } = moves.simulation.nextShot;
  let pull = 0;
  return {
    aim({ place }): void {
      pull = vec2.dot(vec2.subtract([0, 0], place, start.place), back);
      // Squared, so that gentle shots have more of the way.
      moves.set("cue.speed", pull > MIN_PULL ? 0.1 + FASTEST_CUE * (pull / FULL_PULL) ** 2 : speed);
    },
    release(): void {
      if (pull > MIN_PULL) moves.shoot();
    },
  };
}

function spotAtHeight({ origin, direction }: Ray, height: number): Spot | undefined {
  const distance = (height - origin[1]) / direction[1];
  if (!(distance > 0 && distance < 100)) return undefined;
  const [x, , z] = along(origin, direction, distance);
  return [x, z];
}

function passesWithin({ origin, direction }: Ray, point: ReadonlyVec3, radius: number): boolean {
  const distance = vec3.dot(difference(point, origin), direction);
  return distance > 0 &&
    vec3.distance(along(origin, direction, distance), point) < radius + FINGER * distance;
}
