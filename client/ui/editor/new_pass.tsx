import { batch, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { fileStem, isShaderPath } from "../../../common/paths.ts";
import type { Store } from "../../app/document/store.ts";
import type { Player } from "../../app/playback/player.ts";
import type { Files } from "../../app/workspace/files.ts";
import { parseShaderFile } from "../../glsl/shader_file.ts";
import { closeDialog, Dialog } from "../shell/dialogs.tsx";
import type { Tabs } from "./tabs.ts";

export interface NewPassDeps {
  files: Files;
  player: Player;
  store: Store;
}

const TEMPLATES = {
  "examples/blank.frag": "A tint, to start from",
  "examples/toon.frag": "A toon outline",
  "examples/shafts.frag": "Light shafts",
  "examples/trails.frag": "Trails: it reads its own last frame",
};

export function NewPassDialog({ app, tabs }: { app: NewPassDeps; tabs: Tabs }): VNode {
  const { store } = app;
  const stems = [...store.shaders.value.keys()].map((path) => fileStem(path).toLowerCase());
  let number = 1;
  while (stems.includes(`pass${number}`)) number++;
  const name = useSignal(`pass${number}`);
  const template = useSignal("examples/blank.frag");
  const path = `mine/${name.value}.frag`;
  const error = !/^[\p{L}\p{N}_-]+$/u.test(name.value) || !isShaderPath(path)
    ? "A name takes letters, digits, - and _."
    : stems.includes(name.value.toLowerCase()) &&
      "Another shader has that name, and their parameters would be mixed up.";

  function create(event: Event): void {
    event.preventDefault();
    if (error) return;
    batch(() => {
      store.edit(path, textFrom(app, template.value));
      store.change({ passes: [...store.passes.value, path] });
    });
    closeDialog();
    tabs.open(path, 1);
  }

  return (
    <Dialog title="New pass">
      <form onSubmit={create}>
        <input
          aria-label="Name"
          value={name.value}
          onInput={(event) => name.value = event.currentTarget.value.trim()}
        />
        <select aria-label="Start from" onChange={(event) => template.value = event.currentTarget.value}>
          {Object.entries(TEMPLATES).slice(0, store.features.value.isCanvas ? 1 : undefined).map((
            [file, label],
          ) => <option key={file} value={file}>{label}</option>)}
        </select>
        <button type="submit" class="primary" disabled={Boolean(error)}>Create</button>
      </form>
      <p class={error ? "failure" : undefined}>
        {error || `${path} joins the frame at once. Ctrl+S saves it to disk.`}
      </p>
    </Dialog>
  );
}

/** A template whose outputs are renamed where the frame already has buffers of those names. */
function textFrom({ files, player, store }: NewPassDeps, template: string): string {
  let text = files.builtInShaders.value.get(template)!;
  for (const { meaning } of parseShaderFile(template, text).declared) {
    if (meaning.role !== "output" || !player.engine.has(meaning.name)) continue;
    let number = 2;
    while (player.engine.has(meaning.name + number)) number++;
    text = text.replace(
      new RegExp(String.raw`(?<=^[^/\n]*|@previous )\b${meaning.name}\b`, "gm"),
      meaning.name + number,
    );
  }
  // The canvas has no light to tint, only its finished picture.
  return store.features.value.isCanvas ? text.replaceAll("radiance", "screen") : text;
}
