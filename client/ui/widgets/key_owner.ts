/**
 * Decides whether a key is for the control that has the focus, or for the page. A control keeps the focus after a
 * click, but whoever clicked it means the next key for the picture or the lesson.
 */

const CONTROLS = "button, select, summary, input:is([type=checkbox], [type=range], [type=color])";

let clicked: Element | null = null;
let lastKeyTarget: EventTarget | null = null;

export function watchControls(): void {
  addEventListener("pointerdown", ({ target }) => {
    clicked = (target as Element).closest?.(CONTROLS) ?? (target as Element).closest?.("label")?.control ??
      null;
    lastKeyTarget = null;
  }, { capture: true });
  // A menu's own list may lie outside the page, and tell of no pointer.
  addEventListener("change", ({ target }) => {
    if (target !== lastKeyTarget && (target as Element).matches(CONTROLS)) clicked = target as Element;
  }, { capture: true });
  addEventListener("keydown", ({ target, key }) => {
    lastKeyTarget = target;
    if (key === "Tab") clicked = null;
  }, { capture: true });
}

/** The focused element, or the page's body if that was only clicked. */
export function ownerOf({ target, key }: KeyboardEvent): Element {
  if (!(target instanceof Element)) return document.body;
  const isOpenMenu = CSS.supports("selector(:open)") && target.matches("select:open");
  // Among the controls, the arrows go on where a drag of the slider left off.
  const isFineTuning = key?.startsWith("Arrow") && target.matches(".controls [type=range]");
  return target === clicked && !isOpenMenu && !isFineTuning ? document.body : target;
}
