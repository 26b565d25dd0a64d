import type { Camera } from "../../common/document.ts";
import type { Values } from "../../common/parameters.ts";
import { cameraMatrices } from "../geometry/camera.ts";
import type { Scenery } from "../geometry/scenery.ts";
import type { Uniforms } from "../gl/program.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import { STAGES } from "./pipeline.ts";
import { lightUniforms } from "./shadow/map.ts";
import { jitterAt } from "./taa.ts";

/** All that one frame shows. */
export interface Moment {
  scenery: Scenery;
  params: Values;
  camera: Camera;
  previousCamera: Camera;
  size: FixedSize;
  /** Simulated seconds since the document was loaded, and since the frame before. */
  time: number;
  timeStep: number;
  frameIndex: number;
  /** How many frames the previous-frame buffers have behind them. 0 is the reset signal. */
  historyLength: number;
  /** The same instant as the frame before, drawn again while paused. */
  isStill: boolean;
}

/** The built-in uniforms. lib/frame.glsl, lib/camera.glsl and lib/light.glsl declare and explain them. */
export function builtInUniforms(moment: Moment): Uniforms {
  const {
    scenery,
    params,
    camera,
    size: { width, height },
    time,
    timeStep,
    frameIndex,
    historyLength,
    isStill,
  } = moment;
  const { near, far, ...matrices } = cameraMatrices(camera, width / height, scenery.bounds);
  const [x, y] = jitterAt(historyLength, params);
  return Object.assign(
    {
      time,
      timeStep,
      frameIndex,
      historyLength,
      isStill,
      frameSize: [width, height],
      jitter: [x / width, y / height],
      cameraPosition: camera.position,
      clipPlanes: [near, far],
      ...matrices,
      previousViewProjection:
        cameraMatrices(moment.previousCamera, width / height, scenery.bounds).viewProjection,
    },
    lightUniforms(scenery),
    ...STAGES.map((stage) => stage.choose(params).uniforms?.(scenery, params)),
  );
}
