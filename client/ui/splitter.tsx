import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { clamp } from "../geometry/vectors.ts";

const SHARES = { min: 0.12, max: 0.6, step: 0.02 };

/** The edge of a side panel. Dragging it, or the arrow keys, set the panel's share of the window. */
export function Splitter(
  { label, side, share }: { label: string; side: "left" | "right"; share: Signal<number> },
): VNode {
  const moveTo = (x: number): void =>
    void (share.value = clamp(side === "left" ? x : 1 - x, SHARES.min, SHARES.max));
  const position = side === "left" ? share.value : 1 - share.value;
  return (
    <div
      class="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * share.value)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(event.clientX / innerWidth)}
      onKeyDown={({ key }) =>
        moveTo(position + SHARES.step * (Number(key === "ArrowRight") - Number(key === "ArrowLeft")))}
    />
  );
}
