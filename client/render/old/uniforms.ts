import { vec3 } from "gl-matrix";
import { type Values, valuesOf } from "../../../common/parameters.ts";
import { cameraMatrices, type View } from "../../geometry/camera.ts";
import type { SceneDesc } from "../../scene/scene_desc.ts";
import type { Uniforms } from "../../gl/program.ts";
import type { FixedSize } from "../../glsl/buffers.ts";
import { skyTurnAt } from "./environment/sky.ts";
import { type Quality, RENDERING } from "./quality.ts";

/** All that one frame shows. */
export interface Moment {
  scenery: SceneDesc;
  params: Values;
  quality: Quality;
  camera: View;
  previousCamera: View;
  size: FixedSize;
  /** The buffers that the scene's materials use as maps. */
  maps: readonly string[];
  /** Simulated seconds since the document was loaded, and since the frame before. */
  time: number;
  timeStep: number;
  frameIndex: number;
  /** How many frames the previous-frame buffers have behind them. 0 is the reset signal. */
  historyLength: number;
  /** The same instant as the frame before, drawn again while paused. */
  isStill: boolean;
}

/** The uniforms that every shader can have. frame.glsl, camera.glsl and scale.glsl in lib/ declare and explain them. */
export function commonUniforms(moment: Moment): Uniforms {
  const {
    scenery: { bounds, metre = 1 },
    camera,
    size: { width, height },
    time,
    timeStep,
    frameIndex,
    historyLength,
    isStill,
  } = moment;
  const { near, far, ...matrices } = cameraMatrices(camera, width / height, bounds);
  return {
    time,
    timeStep,
    frameIndex,
    historyLength,
    isStill,
    metre,
    skyTurn: skyTurnAt(time, moment.params),
    sceneSize: vec3.distance(bounds.min, bounds.max),
    frameSize: [width, height],
    cameraPosition: camera.position,
    cutaway: camera.cutaway ?? 0,
    clipPlanes: [near, far],
    ...matrices,
    previousViewProjection: cameraMatrices(moment.previousCamera, width / height, bounds).viewProjection,
    tb_budget: valuesOf(RENDERING, moment.params)["loops.budget"],
  };
}
