/** All that the table asks of a physics engine. The engine is large, so it is fetched only when wanted. */
import { msg } from "../../../common/message.ts";
import { InputError, messageOf } from "../../../common/problem.ts";
import type { Ball } from "./ball.ts";
import type { Solid } from "./solids.ts";

/** Fixed solids, and no gravity: that is the table's to add. */
export interface Engine {
  /** Moves a ball on, bouncing it off what it touches. One on the cloth keeps its height. */
  carry(ball: Ball, seconds: number): void;
  fork(): Engine;
  dispose(): void;
}

export type EngineMaker = (solids: readonly Solid[], radius: number) => Engine;

let starting: Promise<EngineMaker> | undefined;
let build: EngineMaker | undefined;

export async function loadEngine(): Promise<void> {
  starting ??= import("./rapier.ts").then(({ startRapier }) => startRapier());
  try {
    build = await starting;
  } catch (error) {
    starting = undefined;
    throw new InputError(msg("physics.notLoaded", { cause: messageOf(error) }));
  }
}

/** Nothing until `loadEngine` has resolved. */
export function engineFor(solids: readonly Solid[], radius: number): Engine | undefined {
  return build?.(solids, radius);
}
