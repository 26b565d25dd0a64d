import type { CameraMatrices, View } from "../geometry/camera.ts";
import type { FixedSize } from "../glsl/buffers.ts";
import type { SceneDesc } from "../scene/scene_desc.ts";

/**
 * A frame follows the one before, starts history anew, or takes the place of the one before. A `jump` starts
 * anew but keeps what is still true: the path tracer's samples, and light that has bounced.
 */
export type HistoryMode = "next" | "first" | "jump" | "again";

/** All that differs from one frame to the next. */
export interface FrameState {
  /** The description's scene as it is now, with what its simulation adds. */
  scene: SceneDesc;
  camera: View;
  historyMode: HistoryMode;
  /** Simulated seconds since the document was loaded, and since the frame before. */
  time: number;
  timeStep: number;
  frameIndex: number;
  /** The same instant as the frame before, drawn again while paused. */
  isStill?: boolean;
  /** How much of a sample the path tracer adds. By default, a whole one. */
  sampleFraction?: number;
  /** No other frame will follow for now. */
  isLast?: boolean;
}

/** The same, with what only the engine knows. */
export interface FrameContext extends FrameState {
  size: FixedSize;
  cameraMatrices: CameraMatrices;
  previousCamera: View;
  /** How many frames the previous-frame buffers have behind them. 0 is the reset signal. */
  historyLength: number;
}
