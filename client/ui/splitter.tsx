import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { clamp } from "../geometry/vectors.ts";
import { sliding } from "./sliding.ts";

const SHARES = { min: 0.12, max: 0.6 };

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
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * share.value)}
      {...sliding(position, moveTo)}
    />
  );
}
