/** The physics engine is large, so it is fetched only when wanted. */
import { lazyPhysics } from "../lazy_physics.ts";
import type { PhysicsWorld } from "./physics_world.ts";
import type { Solid } from "./solids.ts";

const factory = lazyPhysics(() => import("./rapier.ts").then(({ startRapier }) => startRapier()));

export const loadPhysics = factory.load;

/** Nothing until `loadPhysics` has resolved. */
export function createWorld(solids: readonly Solid[], radius: number): PhysicsWorld | undefined {
  return factory.loaded?.(solids, radius);
}
