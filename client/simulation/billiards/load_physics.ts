/** The physics engine is large, so it is fetched only when wanted. */
import { msg } from "../../../common/message.ts";
import { InputError, messageOf } from "../../../common/problem.ts";
import type { PhysicsWorld, WorldFactory } from "./physics_world.ts";
import type { Solid } from "./solids.ts";

let starting: Promise<WorldFactory> | undefined;
let build: WorldFactory | undefined;

export async function loadPhysics(): Promise<void> {
  starting ??= import("./rapier.ts").then(({ startRapier }) => startRapier());
  try {
    build = await starting;
  } catch (error) {
    starting = undefined;
    throw new InputError(msg("physics.notLoaded", { cause: messageOf(error) }));
  }
}

/** Nothing until `loadPhysics` has resolved. */
export function createWorld(solids: readonly Solid[], radius: number): PhysicsWorld | undefined {
  return build?.(solids, radius);
}
