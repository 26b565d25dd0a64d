import { parseJsonc } from "../../common/jsonc.ts";
import { LIMITS, refuseIfOver } from "../../common/limits.ts";
import { isModelFile, isModelPath, isPanoramaPath, isShaderPath } from "../../common/paths.ts";
import { resolveDocument } from "../../common/presets.ts";
import { InputError, quote } from "../../common/problem.ts";
import { decodeText } from "../../common/text.ts";
import type { App } from "../app/app.ts";
import { CANVAS_STEMS, canvasPath, channelKey, CHANNELS, sourceOf } from "../passes/canvas/channels.ts";
import { type Dropped, filesIn } from "./dropped_files.ts";
import type { Tabs } from "./editor/tabs.ts";
import { announce, attempt } from "./notices.tsx";

/** Files dropped anywhere on the page: a preset opens, a shader gets a tab, a model or an environment is shown, and an image goes to a channel or to the model. */
export function listenForDrops(app: App, tabs: Tabs): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault(), { capture: true });
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    attempt(async () => {
      const dropped = await filesIn(event.dataTransfer!);
      const hasModel = dropped.some(({ path }) => isModelPath(path));
      const ofModel = dropped.filter(({ path }) =>
        isModelFile(path) && (hasModel || app.store.scene.value.withModel && !isPanoramaPath(path))
      );
      // Whatever else a model comes with, such as its licence, is not meant for us.
      const others = dropped.filter(({ path, file }) =>
        ofModel.length === 0 || (path === file.name && (/\.json$/i.test(path) || isShaderPath(path)))
      );
      if (dropped.length === 0) throw new InputError("There are no files in what was dropped.");
      for (const { file } of others) await take(file, app, tabs);
      if (ofModel.length > 0) await openModel(app, ofModel);
    });
  }, { capture: true });
}

export async function openModel({ models, address }: App, dropped: Dropped[]): Promise<void> {
  const files = dropped.map(({ path, file }) => ({ path, bytes: file.size, source: file }));
  address.navigate(await models.prepareDrop(files));
}

async function take(file: File, app: App, tabs: Tabs): Promise<void> {
  const { store, address, files } = app;
  if (/\.json$/i.test(file.name)) {
    const document = resolveDocument(
      parseJsonc(await textOf(file, LIMITS.documentBytes), file.name),
      files.readBuiltIn,
    );
    address.navigate(() => store.open(document));
  } else if (isShaderPath(file.name)) {
    const text = await textOf(file, LIMITS.fileBytes);
    let path = `mine/${file.name}`;
    for (let copy = 2; (store.shaders.value.get(path) ?? text) !== text; copy++) {
      path = `mine/${copy}/${file.name}`;
    }
    store.edit(path, text);
    tabs.open(path);
  } else if (isPanoramaPath(file.name)) {
    address.navigate(await app.photographs.prepareDrop(file));
  } else if (store.scene.value.isFlat) {
    const keys = channelsFor(file, app, tabs);
    for (const key of keys) await app.images.bind(key, file);
    announce(`${file.name} is now ${keys.join(" and ")}.`);
  } else {
    throw new InputError(
      `${
        quote(file.name)
      } is not a preset, a shader or a model (OBJ, or a zip with one), nor an .hdr or .exr map. ` +
        "Images can be dropped on the scene canvas, or with a model.",
    );
  }
}

async function textOf(file: File, mostBytes: number): Promise<string> {
  refuseIfOver(file.name, file.size, mostBytes);
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** The channels that were waiting for this file, or else the open shader's first that is free. */
function channelsFor(file: File, { store, images }: App, tabs: Tabs): string[] {
  const waiting = images.missing.value.filter(([, name]) => name.toLowerCase() === file.name.toLowerCase());
  if (waiting.length > 0) return waiting.map(([key]) => key);
  const stem = CANVAS_STEMS.find((candidate) => canvasPath(candidate) === tabs.active.value) ?? "image";
  const free = CHANNELS.filter((channel) => sourceOf(stem, channel, store.params.value) === "none");
  const channel =
    free.find((candidate) => store.shaders.value.get(canvasPath(stem))?.includes(`iChannel${candidate}`)) ??
      free[0];
  if (channel === undefined) {
    throw new InputError(`All four channels of ${stem} are bound. Choose one above the editor.`);
  }
  return [channelKey(stem, channel)];
}
