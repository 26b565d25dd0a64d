import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { clamp } from "../../geometry/vectors.ts";
import { sliding } from "./sliding.ts";

const SHARES = { min: 0.12, max: 0.6 };

/** The edge of a side panel. Dragging it, or the arrow keys, set the panel's share of the window. */
export function Splitter(
  { label, side, fraction }: { label: string; side: "left" | "right"; fraction: Signal<number> },
): VNode {
  const moveTo = (x: number): void =>
    void (fraction.value = clamp(side === "left" ? x : 1 - x, SHARES.min, SHARES.max));
  const position = side === "left" ? fraction.value : 1 - fraction.value;
  return (
    <div
      class="splitter"
      role="separator"
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * fraction.value)}
      {...sliding(position, moveTo)}
    />
  );
}
