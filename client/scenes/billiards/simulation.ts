import { mat4, quat, type ReadonlyMat4, type ReadonlyVec3, vec2 } from "gl-matrix";
import type { Camera } from "../../../common/document.ts";
import { BALL_COUNT, type Game, type Shot } from "../../../common/game.ts";
import { sameValue, type Values, valuesOf } from "../../../common/parameters.ts";
import { Random } from "../../../common/random.ts";
import type { BodyState } from "../../../common/script_api.ts";
import type { View } from "../../geometry/camera.ts";
import { along } from "../../geometry/vectors.ts";
import type { Material } from "../../scene/material.ts";
import type { MeshLods, SceneDesc, SceneObject } from "../../scene/scene_desc.ts";
import { CONSTANTS } from "../../simulation/billiards/constants.ts";
import type { Spot } from "../../simulation/billiards/layout.ts";
import { racked } from "../../simulation/billiards/placing.ts";
import { STEP, Table } from "../../simulation/billiards/table.ts";
import type { Simulation } from "../scene.ts";
import { behindCue, indoors, onFoot, overhead, VIEW } from "./cameras.ts";
import { CUE, DRAW_PER_SPEED, heldAt, RACKED, shotOf } from "./cue.ts";
import { ballMaterial, MATERIALS } from "./materials.ts";
import { BALL_LOOKS, describeRoom, sharedModels } from "./room.ts";
import { inTray } from "./table.ts";

/** The cue stays where it struck for this long, and then waits in its rack. */
const FOLLOW_THROUGH_SECONDS = 0.25;
/** What moves further than this in a frame was put there, and leaves no streak. */
const FURTHEST_MOVE = 0.25;

/** Plays a document's game, and shows it as objects that a renderer can draw. Moves are made in ui/billiards/. */
export class BilliardSimulation implements Simulation {
  table: Table;
  #params!: Values;
  #room!: SceneDesc;
  #ballMaterials!: Material[];
  #game?: Game;
  /** The latest shot, and the cue as it struck. */
  #stroke?: { from: Spot; shot: Shot; pose: ReadonlyMat4 };
  /** Time that has passed, but is less than a step. */
  #owed = 0;
  /** The balls by number, and then the cue: now, and before the latest `advance`. */
  #moving: SceneObject[] = [];
  #before: SceneObject[] = [];

  constructor(params: Values) {
    const constants = valuesOf(CONSTANTS, params);
    this.table = new Table(racked(constants), constants);
    this.#scatterFaces();
    this.configure(params);
  }

  /** The shot that the cue is set for. */
  get nextShot(): Shot {
    return shotOf(valuesOf(CUE, this.#params));
  }

  get cuePose(): ReadonlyMat4 {
    return this.#moving[BALL_COUNT].matrix;
  }

  configure(params: Values): void {
    const constants = valuesOf(CONSTANTS, params);
    this.#params = params;
    this.#room = describeRoom(params);
    const roughness = valuesOf(BALL_LOOKS, params)["ball.roughness"];
    this.#ballMaterials = Array.from({ length: BALL_COUNT }, (_, number) => ballMaterial(number, roughness));
    if (!sameValue(constants, this.table.constants)) {
      this.table.configure(constants);
      if (!this.#game?.balls && !this.#game?.shot) this.#layOut();
    }
    this.#place();
  }

  play(game?: Game): void {
    if (sameValue(game, this.#game)) return;
    this.#game = game;
    this.#layOut();
    this.#before = [];
    this.#place();
  }

  advance(seconds: number): void {
    this.#before = this.#moving;
    // The margin keeps a rounding error from putting a step off to the next frame.
    for (this.#owed += seconds; this.#owed > STEP - 1e-9 && this.table.isMoving; this.#owed -= STEP) {
      if (!this.table.step()) break;
    }
    if (!this.table.isMoving) this.#owed = 0;
    this.#place();
  }

  fork(): Simulation {
    const copy = new BilliardSimulation(this.#params);
    copy.table = this.table.fork();
    [copy.#game, copy.#stroke, copy.#owed, copy.#before] = [
      this.#game,
      this.#stroke,
      this.#owed,
      this.#before,
    ];
    copy.#place();
    return copy;
  }

  scene(): SceneDesc {
    return { ...this.#room, objects: [...this.#room.objects, ...this.#moving] };
  }

  view(camera: Camera, aspect: number): View {
    const { from, shot } = this.table.isMoving
      ? this.#stroke!
      : { from: this.table.spots[0]!, shot: this.nextShot };
    const views = {
      orbit: () => indoors(camera),
      cue: () => behindCue(from, shot.aim),
      overhead: () => overhead(this.table.layout, aspect),
      walk: () => onFoot(camera),
    };
    return views[valuesOf(VIEW, this.#params)["billiards.view"]]();
  }

  bodies(): BodyState[] {
    return this.table.balls.map((ball, number) => ({
      kind: "ball",
      position: [...this.#positionOf(number)],
      velocity: [...ball.velocity],
      spin: [...ball.spin],
      radius: this.table.constants["ball.radius"],
      orientation: [...ball.orientation],
      number,
      isPotted: ball.state === "potted",
    }));
  }

  #layOut(): void {
    const { balls: before, constants } = this.table;
    const { balls = racked(constants), shot: given } = this.#game ?? {};
    this.table = new Table(before.map((_, number) => balls[number] ? [...balls[number]] : null), constants);
    this.#scatterFaces();
    this.table.balls.forEach((ball, number) => {
      const hasStayed = vec2.distance([ball.position[0], ball.position[2]], [
        before[number].position[0],
        before[number].position[2],
      ]) < 1e-3;
      if (hasStayed || number === 0) quat.copy(ball.orientation, before[number].orientation);
    });
    this.#owed = 0;
    if (!given) return;
    const [from, shot] = [this.table.spots[0]!, { ...shotOf(valuesOf(CUE, {})), ...given }];
    this.#stroke = { from, shot, pose: heldAt(from, shot, 0, this.table) };
    this.table.shoot(shot);
  }

  /** Nobody racks the balls with every number upright. */
  #scatterFaces(): void {
    const random = new Random(3);
    for (const ball of this.table.balls) {
      ball.turn([random.between(-0.7, 0.7), random.between(-0.9, 0.9), random.between(-0.8, 0.2)]);
    }
  }

  #positionOf(number: number): ReadonlyVec3 {
    const { balls: { [number]: ball }, constants, layout } = this.table;
    if (ball.state !== "playing") return inTray(number, constants["ball.radius"], layout);
    return along(ball.position, ball.velocity, Math.min(this.#owed, STEP));
  }

  #place(): void {
    const { table } = this;
    const { sphere, cue: [[material, cue]] } = sharedModels(null);
    const radius = table.constants["ball.radius"];
    const object = (
      index: number,
      model: MeshLods,
      material: Material,
      matrix: ReadonlyMat4,
    ): SceneObject => {
      const before = this.#before[index]?.matrix ?? matrix;
      const moved = Math.hypot(...[12, 13, 14].map((at) => matrix[at] - before[at]));
      return {
        model,
        material,
        matrix,
        previousMatrix: moved < FURTHEST_MOVE ? before : matrix,
        castsShadow: true,
      };
    };
    const balls = table.balls.map(({ orientation }, number) => {
      const matrix = mat4.fromRotationTranslationScale(Array(16), orientation, this.#positionOf(number), [
        radius,
        radius,
        radius,
      ]);
      return object(number, sphere, this.#ballMaterials[number], matrix);
    });
    const { nextShot } = this;
    const pose = !table.isMoving
      ? heldAt(table.spots[0]!, nextShot, DRAW_PER_SPEED * nextShot.speed, table)
      : table.steps * STEP < FOLLOW_THROUGH_SECONDS
      ? this.#stroke!.pose
      : RACKED;
    this.#moving = [...balls, object(BALL_COUNT, cue, MATERIALS[material], pose)];
  }
}
