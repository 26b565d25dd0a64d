/** All that the table asks of a physics engine. */
import type { Ball } from "./ball.ts";
import type { Solid } from "./solids.ts";

/** Fixed solids, and no gravity: that is the table's to add. */
export interface PhysicsWorld {
  /** Moves a ball on, bouncing it off what it touches. One on the cloth keeps its height. */
  carry(ball: Ball, seconds: number): void;
  fork(): PhysicsWorld;
  dispose(): void;
}

export type WorldFactory = (solids: readonly Solid[], radius: number) => PhysicsWorld;
