/** The physics engine is large, so it is fetched only when wanted. */
import { lazyPhysics } from "../lazy_physics.ts";
import type { RigidWorld, RigidWorldFactory } from "./rigid_world.ts";

const factory = lazyPhysics(() => import("./rapier.ts").then(({ startRigidBodies }) => startRigidBodies()));

export const loadRigidBodies = factory.load;

/** Nothing until `loadRigidBodies` has resolved. */
export function createRigidWorld(...args: Parameters<RigidWorldFactory>): RigidWorld | undefined {
  return factory.loaded?.(...args);
}
