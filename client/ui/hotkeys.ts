import { ARROWS } from "./arrows.ts";
import type { App } from "../app/app.ts";
import { cameraActionFor } from "./camera_moves.ts";
import { openDialog } from "./dialogs.tsx";
import type { Tabs } from "./editor/tabs.ts";
import { nudgeProbe } from "./inspecting.ts";
import { layout, togglePresenting } from "./layout.ts";
import { moveOn } from "./lessons/notes.tsx";
import { showsControls, showsEditor, showsGraph } from "./preferences.ts";
import { type KeyAction, sceneControls } from "./scene_controls.ts";

const TEXT_FIELDS = ".monaco-editor, textarea, input:not([type=checkbox], [type=range], [type=color])";

export function togglePlaying({ player }: App): void {
  player.isPlaying.value = !player.isPlaying.value;
}

export function toggleSwitch({ store }: App, key: string): void {
  store.set(key, !store.get(key));
}

export function toggleInspecting({ viewer }: App): void {
  viewer.inspect(!viewer.isInspecting.value);
  if (viewer.isInspecting.value) showsControls.value = true;
}

export function toggleComparing({ player }: App): void {
  if (player.projector.pinned.value?.isTruth === false) player.unpin();
  else player.pin();
}

/** Truth converges only while nothing moves, so asking for it pauses. */
export function toggleTruth({ player }: App): void {
  if (player.projector.truth) return player.unpin();
  player.isPlaying.value = false;
  player.pinTruth();
}

export function listenForHotkeys(app: App, tabs: Tabs): void {
  addEventListener("keydown", (event) => {
    const action = actionFor(event, app, tabs);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat || action.repeats || /^(\.|z|Arrow.*)$/.test(event.key)) action();
  }, { capture: true });
}

function actionFor(event: KeyboardEvent, app: App, tabs: Tabs): KeyAction | undefined {
  // On a keyboard without Latin letters, the key's place stands in for its letter.
  const key = /^\P{ASCII}$/u.test(event.key)
    ? event.code.replace("Key", "").toLowerCase()
    : event.key?.toLowerCase();
  if (event.altKey || event.isComposing) return undefined;
  const target = event.target instanceof Element ? event.target : document.body;
  const isTyping = openDialog.value !== undefined || target.closest(TEXT_FIELDS) !== null;
  if (event.ctrlKey || event.metaKey) {
    if (!isTyping && (key === "z" || key === "y")) {
      return () => key === "y" || event.shiftKey ? app.undo.redo() : app.undo.undo();
    }
    if (event.shiftKey) return undefined;
    if (key === "p") return () => tabs.showsFiles.value = showsEditor.value = true;
    return key === "s" ? () => tabs.save() : key === "enter" ? () => app.compiling.compile() : undefined;
  }

  if (isTyping) return undefined;
  // A clicker sends these two.
  const hasSteps = layout.value !== "embedded" && app.stepping.lesson.value.steps.length > 0;
  if (hasSteps && (key === "pagedown" || key === "pageup")) {
    return () => moveOn(app, key === "pagedown" ? 1 : -1);
  }
  const arrow = ARROWS.get(key);
  if (arrow && target.closest("input, select, [tabindex]:not(canvas)")) return undefined;
  if (arrow && hasSteps && layout.value === "presenting") {
    return () => moveOn(app, arrow[0] > 0 || arrow[1] < 0 ? 1 : -1);
  }
  if (key === "p") return togglePresenting;
  if (key === "enter" && target.closest("button, a, select, summary, [tabindex]:not(canvas)")) {
    return undefined;
  }
  if (arrow && app.viewer.isInspecting.value) return () => nudgeProbe(app, ...arrow);
  if (key === "i") return () => toggleInspecting(app);
  if (key === "c") return () => toggleComparing(app);
  if (key === "t" && !app.store.scene.value.isFlat) return () => toggleTruth(app);
  if (key === "g") return () => showsGraph.value = !showsGraph.value;
  if (key === " ") {
    return target.closest("button, input, select, summary") ? undefined : () => togglePlaying(app);
  }
  if (key === ".") return () => app.player.stepByHand();
  if (key === "r") return () => app.player.restart();
  if (key === "escape") return () => app.viewer.reset();
  const shortcut = app.store.scene.value.shortcuts.find((candidate) => candidate.key === key);
  if (shortcut) return () => toggleSwitch(app, shortcut.parameter);
  if (target.closest("select")) return undefined;
  // Elsewhere the arrows scroll a panel.
  const isOnPicture = target === app.canvas || target === document.body;
  return sceneControls(app)?.actionFor(key, event.shiftKey) ??
    (isOnPicture ? cameraActionFor(app, key) : undefined);
}
