/** How this user likes the page laid out. None of it is part of the document. */
import { type Signal, signal } from "@preact/signals";

/** Storage may be switched off or full; the page then merely forgets. */
function remembered<Value extends number | boolean>(name: string, initial: Value): Signal<Value> {
  const key = `tumblebox.${name}`;
  const value = signal(initial);
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? "null");
    if (typeof stored === typeof initial) value.value = stored;
  } catch { /* It keeps its default. */ }
  let last = value.value;
  value.subscribe((now) => {
    if (now === last) return;
    try {
      localStorage.setItem(key, JSON.stringify(last = now));
    } catch { /* It lasts until the page is closed. */ }
  });
  return value;
}

export const isDark = remembered<boolean>("dark", !matchMedia("(prefers-color-scheme: light)").matches);
export const showsControls = remembered<boolean>("controls", true);
export const showsEditor = remembered<boolean>("editor", true);
export const showsStrip = remembered<boolean>("strip", true);

/** Shares of the window's width. */
export const controlsWidth = remembered<number>("controlsWidth", 0.2);
export const editorWidth = remembered<number>("editorWidth", 0.36);
