import type { HTMLAttributes } from "preact";

const KEY_STEP = 0.02;

/**
 * Makes an upright line follow the pointer and the arrow keys. `position` is its share of the way across its
 * parent.
 */
export function sliding(
  position: number,
  moveTo: (position: number) => void,
): HTMLAttributes<HTMLDivElement> {
  return {
    tabIndex: 0,
    onPointerDown: ({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId),
    onPointerMove({ currentTarget, pointerId, clientX }): void {
      const box = currentTarget.parentElement!.getBoundingClientRect();
      if (currentTarget.hasPointerCapture(pointerId)) moveTo((clientX - box.left) / box.width);
    },
    onKeyDown: ({ key }) =>
      moveTo(position + KEY_STEP * (Number(key === "ArrowRight") - Number(key === "ArrowLeft"))),
  };
}
