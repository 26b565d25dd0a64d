import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { App } from "../app/app.ts";
import { Icon, IconButton } from "./buttons.tsx";
import { SavePresetDialog, ShareDialog } from "./dialogs.tsx";
import { attempt } from "./notices.tsx";
import { isDark, showsControls, showsEditor, showsStrip } from "./preferences.ts";
import { stepOnce, togglePlaying, toggleSwitch } from "./hotkeys.ts";

const TOGGLES = [
  { icon: "left", label: "Controls", state: showsControls },
  { icon: "bottom", label: "Passes", state: showsStrip },
  { icon: "right", label: "Editor", state: showsEditor },
  { icon: "theme", label: "Dark theme", state: isDark },
] as const;

export function Toolbar({ app }: { app: App }): VNode {
  const { player, store } = app;
  const dialog = useSignal<VNode | undefined>(undefined);
  const close = (): void => dialog.value = undefined;
  const share = (): Promise<void> =>
    attempt(() => dialog.value = <ShareDialog link={app.address.link()} close={close} />);
  return (
    <header class="toolbar">
      <h1>Tumblebox</h1>
      <PresetMenu app={app} />
      <div class="group">
        <IconButton
          icon={player.isPlaying.value ? "pause" : "play"}
          label={player.isPlaying.value ? "Pause" : "Play"}
          hotkey="Space"
          onClick={() => togglePlaying(app)}
        />
        <IconButton icon="step" label="Step" hotkey="." onClick={() => stepOnce(app)} />
        <IconButton icon="restart" label="Restart" hotkey="R" onClick={() => player.restart()} />
      </div>
      <div class="group">
        {store.scene.value.shortcuts.map(({ key, label, parameter }) => (
          <button
            type="button"
            key={key}
            aria-pressed={store.get(parameter) === true}
            aria-keyshortcuts={key}
            onClick={() => toggleSwitch(app, parameter)}
          >
            {label}
            <kbd aria-hidden="true">{key.toUpperCase()}</kbd>
          </button>
        ))}
      </div>
      <span class="spacer" />
      {app.files.isOffline.value && <span class="offline" role="status">Reconnecting to the server…</span>}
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
      </div>
      <div class="group">
        <button type="button" onClick={() => dialog.value = <SavePresetDialog app={app} close={close} />}>
          Save as preset
        </button>
        <button type="button" class="primary" onClick={share}>
          <Icon name="link" />Share
        </button>
      </div>
      {dialog.value}
    </header>
  );
}

function PresetMenu({ app: { presets, address, store } }: { app: App }): VNode {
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
      {presets.menu.value.map(({ name, title }) => <option key={name} value={name}>{title}</option>)}
    </select>
  );
}
