/**
 * A fire is a heap of balls, most of whose surface lies inside the others. Voxelised whole, it would give off
 * twice the light that it does.
 */
import type { SceneObject } from "../../scene/scene_desc.ts";

export interface Ball {
  object: SceneObject;
  radius: number;
  /** How many it stands for when it covers others: 0 unless it is one of the sample. */
  weight: number;
}

/** Tells each object how much of it is buried. Testing a sample only keeps the time in step with their number. */
export function bury(balls: readonly Ball[]): void {
  const sample = balls.filter(({ weight }) => weight > 0);
  for (const { object, radius } of balls) {
    const x = object.matrix[12], y = object.matrix[13], z = object.matrix[14];
    let [open, layers] = [1, 0];
    for (const other of sample) {
      const { matrix } = other.object;
      const squared = (matrix[12] - x) ** 2 + (matrix[13] - y) ** 2 + (matrix[14] - z) ** 2;
      if (squared >= (radius + other.radius) ** 2 || squared === 0) continue;
      // The share of a sphere that another cuts off, by the law of cosines.
      const cap = 0.5 - (squared + radius ** 2 - other.radius ** 2) / (4 * radius * Math.sqrt(squared));
      const fraction = Math.max(0, Math.min(cap, 1));
      if (other.weight === 1) open *= 1 - fraction;
      else layers += other.weight * fraction;
    }
    // Of a surface under this many layers that fall at random, e^-layers stays bare.
    object.buriedFraction = 1 - open * Math.exp(-layers);
  }
}
