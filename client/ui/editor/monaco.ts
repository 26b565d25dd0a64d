/** Monaco, with a model for each tab. The document stays the one source of the texts. */
import "./monaco_features.ts";
import { effect, untracked } from "@preact/signals";
import * as monaco from "monaco-editor/editor";
import type { Problem } from "../../../common/problem.ts";
import type { App } from "../../app/app.ts";
import { SETTINGS } from "../../app/settings.ts";
import { isDark } from "../preferences.ts";
import { GLSL, registerGlsl } from "./glsl_language.ts";
import { registerSettings } from "./settings_language.ts";
import type { Tabs } from "./tabs.ts";
import { defineThemes } from "./themes.ts";

/** The address of the worker's bundle, filled in by the bundler. */
declare const EDITOR_WORKER: string;

type Model = monaco.editor.ITextModel;

export function mountMonaco(host: HTMLElement, app: App, tabs: Tabs): void {
  Object.assign(globalThis, {
    MonacoEnvironment: { getWorker: () => new Worker(new URL(EDITOR_WORKER, location.href)) },
  });
  document.querySelector<HTMLLinkElement>("#editor-styles")!.media = "all";
  registerGlsl();
  registerSettings(app.store);
  defineThemes();
  isDark.subscribe((dark) => monaco.editor.setTheme(dark ? "tumblebox-dark" : "tumblebox-light"));

  const editor = monaco.editor.create(host, {
    model: null,
    automaticLayout: true,
    editContext: false,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(host).getPropertyValue("--mono"),
    fontSize: 13,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    padding: { top: 8 },
    quickSuggestions: { other: true, strings: true },
    scrollBeyondLastLine: false,
    wordWrap: "on",
    wrappingIndent: "indent",
  });

  // The list of problems takes room from below, and must not cover the line being typed.
  editor.onDidLayoutChange(() => editor.hasTextFocus() && editor.revealPosition(editor.getPosition()!));

  const models = new Map<string, Model>();
  const views = new WeakMap<Model, monaco.editor.ICodeEditorViewState | null>();
  let isFollowing = false;

  function modelFor(path: string, text: string): Model {
    const model = monaco.editor.createModel(text, path === SETTINGS ? SETTINGS : GLSL, monaco.Uri.file(path));
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: 2 });
    model.onDidChangeContent(() => isFollowing || tabs.type(path, model.getValue()));
    return model;
  }

  // A closed tab keeps its model, and so its undo history.
  effect(() => {
    for (const path of tabs.paths.value) {
      const text = tabs.textOf(path) ?? "";
      if (!models.has(path)) models.set(path, modelFor(path, text));
      isFollowing = true;
      untracked(() => replaceText(models.get(path)!, text));
      isFollowing = false;
    }
    const [shown, wanted] = [editor.getModel(), models.get(tabs.active.value)!];
    if (shown === wanted) return;
    if (shown) views.set(shown, editor.saveViewState());
    untracked(() => {
      editor.setModel(wanted);
      editor.restoreViewState(views.get(wanted) ?? null);
    });
  });

  effect(() => {
    for (const path of tabs.paths.value) {
      const model = models.get(path);
      if (model) mark(model, app.problems.value.filter((problem) => problem.file === path));
    }
  });

  tabs.target.subscribe((target) => {
    if (!target) return;
    // The effect above may not have switched the model yet.
    queueMicrotask(() => {
      editor.setPosition({ lineNumber: target.line, column: 1 });
      editor.revealLineInCenterIfOutsideViewport(target.line);
      editor.focus();
    });
  });
}

/** Replaces only the part that differs, as an edit: the caret stays put, and undo brings the old text back. */
function replaceText(model: Model, text: string): void {
  const old = model.getValue();
  if (old === text) return;
  let start = 0;
  while (old[start] === text[start]) start++;
  let tail = 0;
  while (tail < Math.min(old.length, text.length) - start && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // Neither end may fall between the two halves of a character.
  const isSecondHalf = (offset: number): boolean => /[\udc00-\udfff]/.test(old[offset] ?? "");
  if (isSecondHalf(start)) start--;
  if (isSecondHalf(old.length - tail)) tail--;
  const range = monaco.Range.fromPositions(
    model.getPositionAt(start),
    model.getPositionAt(old.length - tail),
  );
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: text.slice(start, text.length - tail) }], () => null);
  model.pushStackElement();
}

function mark(model: Model, problems: Problem[]): void {
  const markers = problems.map(({ line, message }): monaco.editor.IMarkerData => {
    const lineNumber = Math.min(line, model.getLineCount());
    return {
      message,
      severity: monaco.MarkerSeverity.Error,
      startLineNumber: lineNumber,
      startColumn: model.getLineFirstNonWhitespaceColumn(lineNumber),
      endLineNumber: lineNumber,
      endColumn: model.getLineMaxColumn(lineNumber),
    };
  });
  monaco.editor.setModelMarkers(model, "tumblebox", markers);
}
