import { effect } from "@preact/signals";
import { render, type VNode } from "preact";
import type { App } from "../app/app.ts";
import { Controls } from "./controls.tsx";
import { EnvironmentPicker } from "./environment_picker.tsx";
import { openDialog } from "./dialogs.tsx";
import { listenForDrops } from "./dropping.ts";
import { EditorPanel } from "./editor/panel.tsx";
import { Tabs } from "./editor/tabs.ts";
import { GraphPanel } from "./graph_panel.tsx";
import { listenForHotkeys } from "./hotkeys.ts";
import { ModelPicker } from "./model_picker.tsx";
import { Notes } from "./notes.tsx";
import { Picture } from "./picture.tsx";
import { listenToPointer } from "./pointer.ts";
import {
  compilesAsTyped,
  controlsWidth,
  editorWidth,
  isDark,
  showsControls,
  showsEditor,
  showsGraph,
  showsStrip,
} from "./preferences.ts";
import { ProbePanel } from "./probe_panel.tsx";
import { Splitter } from "./splitter.tsx";
import { Strip } from "./strip.tsx";
import { Toolbar } from "./toolbar.tsx";

export function showPage(app: App): void {
  const tabs = new Tabs(app);
  app.compiling.isAutomatic.value = compilesAsTyped.value;
  app.compiling.isAutomatic.subscribe((isAutomatic) => compilesAsTyped.value = isAutomatic);
  effect(() => void (document.documentElement.dataset.theme = isDark.value ? "dark" : "light"));
  effect(() =>
    void (document.title = [app.store.document.value.title, "Tumblebox"].filter(Boolean).join(" · "))
  );
  app.canvas.setAttribute("role", "img");
  app.canvas.setAttribute("aria-label", "The picture");
  document.body.replaceChildren();
  render(<Page app={app} tabs={tabs} />, document.body);
  listenForHotkeys(app, tabs);
  listenToPointer(app);
  listenForDrops(app, tabs);
}

function Page({ app, tabs }: { app: App; tabs: Tabs }): VNode {
  return (
    <>
      <Toolbar app={app} />
      <div class="columns">
        <aside
          class="side"
          aria-label="Notes and controls"
          hidden={!showsControls.value}
          style={{ width: `${100 * controlsWidth.value}%` }}
        >
          {app.viewer.isInspecting.value && showsControls.value && <ProbePanel app={app} tabs={tabs} />}
          <Notes store={app.store} />
          <ModelPicker app={app} />
          <EnvironmentPicker app={app} />
          <Controls store={app.store} />
        </aside>
        {showsControls.value && <Splitter label="Width of the controls" side="left" share={controlsWidth} />}
        <Picture app={app} />
        {showsEditor.value && <Splitter label="Width of the editor" side="right" share={editorWidth} />}
        <aside
          class="editor"
          aria-label="Editor"
          hidden={!showsEditor.value}
          style={{ width: `${100 * editorWidth.value}%` }}
        >
          <EditorPanel app={app} tabs={tabs} />
        </aside>
      </div>
      {showsGraph.value && <GraphPanel app={app} tabs={tabs} />}
      {showsStrip.value && !showsGraph.value && <Strip app={app} tabs={tabs} />}
      {openDialog.value}
    </>
  );
}
