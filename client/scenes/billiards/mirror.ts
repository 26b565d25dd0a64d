/** The mirror that can be stood on the table. */
import type { mat4 } from "gl-matrix";
import { roundedBox } from "../../geometry/profiles.ts";
import { quad } from "../../geometry/shapes.ts";
import type { PlanarMirror } from "../../scene/scene_desc.ts";
import { type Mirror, MIRROR_SIZE } from "../../simulation/billiards/layout.ts";
import { BRASS, type RoomBuilder, WALNUT } from "./materials.ts";

const { width, height, depth } = MIRROR_SIZE;
const FRAME = 0.014;
/** The glass is set back in its frame. */
const GLASS = depth / 2 - 0.004;

/** It faces +z, and stands on y = 0. */
export function buildMirror(builder: RoomBuilder): void {
  builder.add(
    { material: "silver" },
    quad([0, height / 2, GLASS], [width / 2 - FRAME / 2, 0, 0], [0, height / 2 - 0.003, 0]),
  );
  builder.at([0, height / 2, -0.003]).add(
    WALNUT,
    roundedBox([width - FRAME, height - 0.004, depth - 0.008], 0.002),
  );
  builder.at([0, height - FRAME / 2, 0]).add(BRASS, roundedBox([width, FRAME, depth], 0.005));
  builder.at([0, 0.003, 0]).add(BRASS, roundedBox([width, 0.006, depth], 0.002));
  for (const side of [-1, 1]) {
    builder.at([side * (width - FRAME) / 2, height / 2, 0]).add(
      BRASS,
      roundedBox([FRAME, height - 0.002, depth - 0.001], 0.005),
    );
  }
}

export function standingAt({ centre: [x, z], facing: [u, v] }: Mirror): mat4 {
  return [v, 0, -u, 0, 0, 1, 0, 0, u, 0, v, 0, x, 0, z, 1];
}

export function glassOf({ centre: [x, z], facing: [u, v] }: Mirror): PlanarMirror {
  return {
    centre: [x + GLASS * u, height / 2, z + GLASS * v],
    right: [v * width / 2, 0, -u * width / 2],
    up: [0, height / 2, 0],
  };
}
