import { effect, type ReadonlySignal, untracked } from "@preact/signals";
import * as monaco from "monaco-editor/editor";
import { formatMessage } from "../../../common/message.ts";
import type { Problem } from "../../../common/problem.ts";
import { SETTINGS, type Settings } from "../../app/document/settings.ts";
import type { Store } from "../../app/document/store.ts";
import { GLSL } from "./glsl_language.ts";
import type { Tabs } from "./tabs.ts";
import { differingSpans } from "./text_diff.ts";

export interface EditorModelsDeps {
  problems: ReadonlySignal<Problem[]>;
  settings: Settings;
  store: Store;
}

export type Model = monaco.editor.ITextModel;

/** Monaco's copy of each text that has been open. The document stays the one source of them. */
export class EditorModels {
  readonly #models = new Map<string, Model>();
  #isFollowing = false;

  constructor(app: EditorModelsDeps, private readonly tabs: Tabs) {
    // Undoing into another document's settings would mix the two.
    app.store.openCount.subscribe(() =>
      queueMicrotask(() => {
        this.#isFollowing = true;
        this.#models.get(SETTINGS)?.setValue(app.settings.text.value);
        this.#isFollowing = false;
      })
    );
    // A closed tab keeps its model, and so its undo history.
    effect(() => {
      const problems = app.problems.value;
      for (const path of new Set([...tabs.paths.value, ...this.#models.keys()])) {
        const text = tabs.textOf(path) ?? "";
        untracked(() => {
          const model = this.of(path);
          this.#isFollowing = true;
          replaceText(model, text);
          this.#isFollowing = false;
          mark(model, problems.filter((problem) => problem.file === path));
        });
      }
    });
  }

  of(path: string): Model {
    const known = this.#models.get(path);
    if (known) return known;
    const model = monaco.editor.createModel(
      this.tabs.textOf(path) ?? "",
      path === SETTINGS ? SETTINGS : GLSL,
      monaco.Uri.file(path),
    );
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: 2 });
    model.onDidChangeContent(() => this.#isFollowing || this.tabs.type(path, model.getValue()));
    this.#models.set(path, model);
    return model;
  }
}

export function pathOf(model: Pick<Model, "uri">): string {
  return model.uri.path.slice(1);
}

/** Help comes from comments in anyone's shader, so it must not be read as Markdown. */
export function asPlainText(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

/** Replaces only the parts that differ, as an edit: the caret stays put, and undo brings the old text back. */
function replaceText(model: Model, text: string): void {
  const old = model.getValue();
  if (old === text) return;
  const edits = differingSpans(old, text).map(({ start, end, text }) => ({
    range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
    text,
  }));
  model.pushStackElement();
  model.pushEditOperations(null, edits, () => null);
  model.pushStackElement();
}

function mark(model: Model, problems: Problem[]): void {
  const markers = problems.map(({ line, message, isWarning }): monaco.editor.IMarkerData => {
    const lineNumber = Math.min(line, model.getLineCount());
    return {
      message: formatMessage(message),
      severity: isWarning ? monaco.MarkerSeverity.Warning : monaco.MarkerSeverity.Error,
      startLineNumber: lineNumber,
      startColumn: model.getLineFirstNonWhitespaceColumn(lineNumber),
      endLineNumber: lineNumber,
      endColumn: model.getLineMaxColumn(lineNumber),
    };
  });
  monaco.editor.setModelMarkers(model, "tumblebox", markers);
}
