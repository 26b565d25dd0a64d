/** How this user likes the page laid out. None of it is part of the document. */
import { type Signal, signal } from "@preact/signals";
import { loadStored, saveStored } from "../../app/workspace/local_storage.ts";

function remembered<Value extends number | boolean>(name: string, initial: Value): Signal<Value> {
  const stored = loadStored(name);
  const value = signal(typeof stored === typeof initial ? stored as Value : initial);
  // What the user has never changed is not stored, so that it can follow the system's setting.
  let last = value.value;
  value.subscribe((now) => now !== last && saveStored(name, last = now));
  return value;
}

export const isDark = remembered<boolean>("dark", !matchMedia("(prefers-color-scheme: light)").matches);
export const showsControls = remembered<boolean>("controls", true);
export const showsEditor = remembered<boolean>("editor", true);
export const showsStrip = remembered<boolean>("strip", true);
export const showsGraph = remembered<boolean>("graph", false);
export const compilesAsTyped = remembered<boolean>("compilesAsTyped", true);

/** Shares of the window's width. */
export const controlsWidth = remembered<number>("controlsWidth", 0.21);
export const editorWidth = remembered<number>("editorWidth", 0.4);
