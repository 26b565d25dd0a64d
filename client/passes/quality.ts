import { count, menu } from "../../common/parameters.ts";

export const QUALITIES = {
  /** The lesson and the baseline: nothing is done at less than full resolution. */
  textbook: { frameScale: 1, indirectDivisor: 1, voxelDivisor: 1 },
  high: { frameScale: 1, indirectDivisor: 3, voxelDivisor: 1 },
  medium: { frameScale: 0.75, indirectDivisor: 4, voxelDivisor: 1 },
  low: { frameScale: 0.5, indirectDivisor: 4, voxelDivisor: 2 },
} as const;

export type QualityName = keyof typeof QUALITIES;
export type Quality = typeof QUALITIES[QualityName];

export const RENDERING = {
  renderer: menu("raster", ["raster", "path"], "raster is real-time and approximate; path is slow and true."),
  quality: menu<QualityName | "auto">(
    "auto",
    ["auto", "high", "medium", "low", "textbook"],
    "auto steps between high, medium and low to keep the picture moving. textbook traces cones at every pixel.",
  ),
  "loops.budget": count(
    60_000,
    [1000, 1_000_000],
    "The turns that all loops of an edited shader may take for one pixel.",
  ),
};
