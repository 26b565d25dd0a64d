/** Cubes of cells, kept as slices side by side: see lib/slices.glsl. */
import type { Bounds } from "../geometry/camera.ts";
import type { Grid } from "../geometry/surface_points.ts";
import { difference, mixed } from "../geometry/vectors.ts";
import type { FixedSize } from "../glsl/buffers.ts";

export const SLICE_COLUMNS = 8;

export function atlasOf({ width, height, depth }: Required<FixedSize>): FixedSize {
  return { width: SLICE_COLUMNS * width, height: Math.ceil(depth / SLICE_COLUMNS) * height };
}

export function cube(side: number): Required<FixedSize> {
  return { width: side, height: side, depth: side };
}

/** A cube round the scene with one cell to spare on every side, where the walls come to lie. */
export function gridRound({ min, max }: Bounds, side: number): Grid {
  const cellSize = Math.max(...difference(max, min)) / (side - 2);
  return { cellSize, corner: [...mixed(min, max, 0.5)].map((centre) => centre - cellSize * side / 2) };
}
