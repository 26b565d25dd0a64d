import type { VNode } from "preact";
import type { AssetLibrary } from "../../app/assets/asset_library.ts";
import { SHELVES, showGallery } from "../course/gallery.tsx";
import { DraftsDialog } from "../document/drafts_dialog.tsx";
import { recording, savePicture, toggleRecording } from "../playback/capture.ts";
import { Icon, IconButton } from "../widgets/buttons.tsx";
import { type DialogsDeps, SavePresetDialog, ShareDialog, showDialog } from "./dialogs.tsx";
import {
  type HotkeysDeps,
  toggleComparing,
  toggleInspecting,
  togglePlaying,
  toggleSwitch,
  toggleTruth,
} from "./hotkeys.ts";
import { togglePresenting } from "./layout.ts";
import { attempt } from "./notices.tsx";
import { isDark, showsControls, showsEditor, showsGraph, showsStrip } from "./preferences.ts";

export interface ToolbarDeps extends HotkeysDeps, DialogsDeps {
  assets: AssetLibrary;
}

const TOGGLES = [
  { icon: "left", label: "Controls", state: showsControls },
  { icon: "bottom", label: "Passes", state: showsStrip },
  { icon: "right", label: "Editor", state: showsEditor },
  { icon: "theme", label: "Dark theme", state: isDark },
] as const;

const SPEEDS = [1, 0.5, 0.25, 0.1];

export function Toolbar({ app }: { app: ToolbarDeps }): VNode {
  const { player, store, undo, viewer } = app;
  return (
    <header class="toolbar">
      <h1>Tumblebox</h1>
      <IconButton isNamed icon="lessons" label="Lessons" onClick={() => showGallery(app)} />
      <PresetMenu app={app} />
      <Transport app={app} />
      <div class="group">
        <IconButton
          icon="undo"
          label="Undo a setting"
          hotkey="Ctrl+Z"
          isDisabled={!undo.canUndo.value}
          onClick={() => undo.undo()}
        />
        <IconButton
          icon="redo"
          label="Redo a setting"
          hotkey="Ctrl+Shift+Z"
          isDisabled={!undo.canRedo.value}
          onClick={() => undo.redo()}
        />
      </div>
      <div class="group">
        {store.scene.value.shortcuts.map(({ key, label, parameter }) => (
          <button
            type="button"
            key={key}
            title={`Key: ${key.toUpperCase()}`}
            aria-pressed={store.get(parameter) === true}
            onClick={() => toggleSwitch(app, parameter)}
          >
            {label}
          </button>
        ))}
      </div>
      <span class="spacer" />
      <div class="group">
        <IconButton
          isNamed
          icon="inspect"
          label="Inspect"
          hotkey="I"
          isPressed={viewer.isInspecting.value}
          onClick={() => toggleInspecting(app)}
        />
        <IconButton
          isNamed
          icon="compare"
          label="Compare"
          hotkey="C"
          isPressed={player.scheduler.pinned.value?.isTruth === false}
          onClick={() => toggleComparing(app)}
        />
        <IconButton
          isNamed="Truth"
          icon="truth"
          label="Compare with truth"
          hotkey="T"
          isPressed={player.scheduler.truth !== undefined}
          isDisabled={store.features.value.isCanvas}
          onClick={() => toggleTruth(app)}
        />
        <IconButton
          isNamed
          icon="graph"
          label="Graph"
          hotkey="G"
          isPressed={showsGraph.value}
          onClick={() => showsGraph.value = !showsGraph.value}
        />
      </div>
      <div class="group">
        {TOGGLES.map(({ icon, label, state }) => (
          <IconButton
            key={icon}
            icon={icon}
            label={label}
            isPressed={state.value}
            onClick={() => state.value = !state.value}
          />
        ))}
        <IconButton icon="present" label="Present" hotkey="P" onClick={togglePresenting} />
      </div>
      <div class="group">
        <IconButton icon="camera" label="Save a PNG" onClick={() => attempt(() => savePicture(app))} />
        <span class={recording.value && "recording"}>
          <IconButton
            icon="video"
            label={recording.value ? "Stop recording" : "Record a video"}
            onClick={() => attempt(() => toggleRecording(app))}
          />
        </span>
        <IconButton icon="drafts" label="Drafts" onClick={() => showDialog(<DraftsDialog app={app} />)} />
        {app.files.canSave.value && (
          <IconButton
            icon="save"
            label="Save as preset"
            onClick={() => showDialog(<SavePresetDialog app={app} />)}
          />
        )}
      </div>
      <button
        type="button"
        class="primary"
        onClick={() =>
          attempt(async () =>
            showDialog(
              <ShareDialog
                {...await app.address.linkWithFiles()}
                store={app.store}
                assets={app.assets.store}
              />,
            )
          )}
      >
        <Icon name="link" />Share
      </button>
    </header>
  );
}

/** All that an embedded page has of the toolbar. */
export function EmbeddedBar({ app }: { app: ToolbarDeps }): VNode {
  return (
    <header class="toolbar">
      <Transport app={app} />
      <span class="spacer" />
      <IconButton
        icon="link"
        label="Open in Tumblebox"
        onClick={() => attempt(() => open(app.address.link(), "_blank", "noopener"))}
      />
    </header>
  );
}

function Transport({ app }: { app: ToolbarDeps }): VNode {
  const { isPlaying, speed } = app.player;
  return (
    <div class="group">
      <IconButton
        icon={isPlaying.value ? "pause" : "play"}
        label={isPlaying.value ? "Pause" : "Play"}
        hotkey="Space"
        onClick={() => togglePlaying(app)}
      />
      <IconButton icon="step" label="Step" hotkey="." onClick={() => app.player.stepByHand()} />
      <IconButton icon="restart" label="Restart" hotkey="R" onClick={() => app.player.restart()} />
      <select
        aria-label="Speed"
        title="Slow motion"
        value={speed.value}
        onChange={(event) => speed.value = Number(event.currentTarget.value)}
      >
        {SPEEDS.map((option) => <option key={option} value={option}>{option}×</option>)}
      </select>
    </div>
  );
}

function PresetMenu({ app: { presets, address, store, files } }: { app: ToolbarDeps }): VNode {
  const current = presets.current.value;
  const choose = (menu: HTMLSelectElement): void => {
    const name = menu.value;
    menu.value = current ?? "";
    attempt(() => address.navigate(() => presets.open(name)));
  };
  return (
    <select
      class="presets"
      aria-label="Preset"
      value={current ?? ""}
      onChange={(event) => choose(event.currentTarget)}
    >
      {current === undefined && <option value="">{store.document.value.title ?? "Untitled"} *</option>}
      {SHELVES.map(({ title: shelf, has }) => {
        const entries = files.presets.value.filter(({ name }) => has(name));
        return entries.length > 0 && (
          <optgroup key={shelf} label={shelf}>
            {entries.map(({ name, title }) => <option key={name} value={name}>{title}</option>)}
          </optgroup>
        );
      })}
    </select>
  );
}
