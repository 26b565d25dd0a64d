import { signal } from "@preact/signals";
import type { Aim, Drag, Handle } from "../../scenes/scene.ts";
import type { Player } from "./player.ts";

export interface Gesture {
  id: number;
  from: Aim;
  to: Aim;
  isOver: boolean;
}

/** A hand on something in the scene: the user's, or the teacher's. */
export class DragController {
  readonly gesture = signal<Gesture | undefined>(undefined);
  #drags: Drag[] = [];

  constructor(private readonly player: Player) {}

  /** A pinned document has bodies of its own, and the same hand takes hold of them. */
  handlesAt(aim: Aim): Handle[] {
    return this.player.timelines.flatMap(({ simulation }) => simulation.handleAt?.(aim) ?? []);
  }

  /** False if there is nothing to hold. */
  grab(aim: Aim, handles: Handle[] = this.handlesAt(aim)): boolean {
    if (handles.length === 0) return false;
    this.release();
    this.#drags = handles.map((handle) => handle.grab());
    for (const timeline of this.player.timelines) timeline.touch();
    this.#note({ id: Math.random(), from: plain(aim), to: plain(aim), isOver: false });
    return true;
  }

  move(aim: Aim): void {
    if (this.#drags.length === 0) return;
    for (const drag of this.#drags) drag.aim(aim, !this.player.isPlaying.value);
    this.#note({ ...this.gesture.value!, to: plain(aim) });
  }

  release(): void {
    if (this.#drags.length === 0) return;
    for (const drag of this.#drags.splice(0)) drag.release();
    this.#note({ ...this.gesture.value!, isOver: true });
  }

  #note(gesture: Gesture): void {
    this.gesture.value = gesture;
    this.player.invalidate();
  }
}

/** Typed arrays do not survive JSON. */
function plain({ origin: [x, y, z], direction: [dx, dy, dz], ...rest }: Aim): Aim {
  return { ...rest, origin: [x, y, z], direction: [dx, dy, dz] };
}
