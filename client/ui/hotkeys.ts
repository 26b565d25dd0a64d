import type { App } from "../app/app.ts";
import type { Tabs } from "./editor/tabs.ts";

const TEXT_FIELDS =
  ".monaco-editor, dialog, textarea, input:not([type=checkbox], [type=range], [type=color])";

export function togglePlaying({ player }: App): void {
  player.isPlaying.value = !player.isPlaying.value;
}

export function stepOnce({ player }: App): void {
  player.isPlaying.value = false;
  player.step(1);
}

export function toggleSwitch({ store }: App, key: string): void {
  store.set(key, !store.get(key));
}

export function listenForHotkeys(app: App, tabs: Tabs): void {
  addEventListener("keydown", (event) => {
    const action = actionFor(event, app, tabs);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || event.key === ".") action();
  }, { capture: true });
}

function actionFor(event: KeyboardEvent, app: App, tabs: Tabs): (() => void) | undefined {
  // On a keyboard without Latin letters, the key's place stands in for its letter.
  const key = /^\P{ASCII}$/u.test(event.key)
    ? event.code.replace("Key", "").toLowerCase()
    : event.key?.toLowerCase();
  if (event.altKey || event.isComposing) return undefined;
  if (event.ctrlKey || event.metaKey) return key === "s" && !event.shiftKey ? () => tabs.save() : undefined;

  const target = event.target instanceof Element ? event.target : document.body;
  if (target.closest(TEXT_FIELDS)) return undefined;
  if (key === " ") {
    return target.closest("button, input, select, summary") ? undefined : () => togglePlaying(app);
  }
  if (key === ".") return () => stepOnce(app);
  if (key === "r") return () => app.player.restart();
  if (key === "escape") return () => app.player.viewed.value = "screen";
  const shortcut = app.store.scene.value.shortcuts.find((candidate) => candidate.key === key);
  return shortcut && (() => toggleSwitch(app, shortcut.parameter));
}
