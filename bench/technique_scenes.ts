/** The scene on which each slot's techniques are compared. */
import type { Values } from "../common/parameters.ts";

export interface Comparison {
  title: string;
  slot: string;
  /** The built-in preset. */
  base: string;
  params: Values;
  /** Of the paths that make its truth. */
  bounces: number;
}

export const COMPARISONS: readonly Comparison[] = [
  {
    title: "Shadows: `blockers` under a lamp 14° wide, direct light",
    slot: "shadow.technique",
    base: "pcf",
    params: { "softbox.size": 14, "sky.radiance": 0 },
    bounces: 1,
  },
  {
    title: "Indirect light: the Cornell box at rest",
    slot: "gi.technique",
    base: "rsm",
    params: {},
    bounces: 64,
  },
  { title: "Occlusion: the knot under the sky", slot: "ao.technique", base: "hbao", params: {}, bounces: 64 },
  {
    title: "Reflections: the Cornell box with a glossy floor",
    slot: "reflection.technique",
    base: "glossy-cone",
    params: { "floor.polish": "on", "floor.roughness": 0.15 },
    bounces: 64,
  },
];
