import type { Camera } from "../../common/document.ts";
import type { Game } from "../../common/game.ts";
import type { ParameterGroup, Values } from "../../common/parameters.ts";
import type { BodyState } from "../../common/script_api.ts";
import type { Ray, View } from "../geometry/camera.ts";
import type { SceneDesc } from "../scene/scene_desc.ts";
import type { Upload } from "../gl/texture.ts";
import type { LitModel } from "../assets/models/loaded.ts";

/** Meshes, materials, lights, a camera and a simulation. A scene knows nothing of how it is drawn. */
export interface Scene {
  camera: Camera;
  /** The width over the height of the picture that suits it. */
  aspect: number;
  /** It is one shader over the whole picture, with no meshes and no camera to move. */
  isFlat?: boolean;
  /** Why it may look broken. */
  hint?: string;
  /** What the editor opens with. */
  firstShader: string;
  /** Shaders that bake its materials' maps, by the name of the buffer. One that has several is told `mapIndex`. */
  maps: Readonly<Record<string, string>>;
  /** The side of those maps, if less than 1024. */
  bakedSide?: number;
  /** Maps that are images, by the name of the buffer that holds each. */
  images?: ReadonlyMap<string, Upload>;
  /** An environment lights it, and nothing in it moves. Otherwise all beyond it is black. */
  hasSky?: boolean;
  /**
   * Its surfaces are Lambertian, have at most an albedo map, and are seen and lit only from the front. The
   * rasteriser then has less to do.
   */
  isPlain?: boolean;
  /** The camera never sees the back of a triangle, so those need not be drawn. */
  isSolid?: boolean;
  /** How many lights it has, if they stand within it and shine all round. Otherwise it has one, with an `eye`. */
  innerLights?: number;
  /** Whether its scenery has a `probe`, and a `mirror`. */
  hasProbe?: boolean;
  hasMirror?(params: Values): boolean;
  /** Every object of its scenery `isFixed`, which leaves the path tracer less to do. */
  isAllFixed?: boolean;
  /** The model that it shows if the document names none. */
  defaultModel?: string;
  /** The same scene round the document's model, if it can show one. */
  withModel?(model: LitModel): Scene;
  groups: readonly ParameterGroup[];
  /** Switches that have a key, and a button above the picture. */
  shortcuts: readonly Shortcut[];
  /** Fetches what only this scene needs. Its simulation stands still until then. */
  prepare?(): Promise<void>;
  start(params: Values): Simulation;
}

export interface Shortcut {
  key: string;
  label: string;
  parameter: string;
}

export interface Simulation {
  configure(params: Values): void;
  /** Takes up the document's game, unless it is the one being played. */
  play?(game?: Game): void;
  /** What it is seen through, given the document's camera. Without this, just that. */
  view?(camera: Camera, aspect: number): View;
  /** What `scenery` reports as previous is the state before the latest call. */
  advance(seconds: number): void;
  /** An exact copy, which goes its own way from here. */
  fork(): Simulation;
  scenery(): SceneDesc;
  bodies(): BodyState[];
  /** What pressing the pointer here would take hold of. */
  handleAt?(aim: Aim): Handle | undefined;
}

/** Where the pointer is: as a ray from the camera, and in the picture. */
export interface Aim extends Ray {
  uv: readonly [number, number];
  /** As `uv`, but it goes on beyond the picture's edge. */
  place: readonly [number, number];
}

export interface Handle {
  action: "move" | "tilt" | "point" | "aim" | "pull";
  grab(): Drag;
}

export interface Drag {
  /** While `paused`, the body follows at once; otherwise as time advances. */
  aim(aim: Aim, paused: boolean): void;
  release(): void;
}
