/** Files that become objects, or the maps of one. */
import { assetsOf, type ObjectSpec } from "../../../common/objects.ts";
import { fileStem, isImagePath, isModelPath } from "../../../common/paths.ts";
import type { ObjectAssets } from "../../app/assets/object_assets.ts";
import type { ShaderImages } from "../../app/assets/shader_images.ts";
import type { SceneEditor } from "../../app/document/scene_editor.ts";
import type { Store } from "../../app/document/store.ts";
import { type DroppedFile, nameKey } from "../../assets/asset.ts";
import { longestSide } from "../../assets/models/bounds.ts";
import { mixed } from "../../geometry/vectors.ts";

export interface AddingDeps {
  objectAssets: ObjectAssets;
  sceneEditor: SceneEditor;
  shaderImages: ShaderImages;
  store: Store;
}

/** A model whose longest side lies outside these is taken not to be in metres, and is scaled to `FITTED`. */
const PLAUSIBLE = [0.3, 4];
const FITTED = 1.5;

/** It stands on the floor. */
export async function addModel(
  { objectAssets, sceneEditor, store }: AddingDeps,
  model: string,
): Promise<void> {
  const { bounds } = (await objectAssets.preload([...store.objects.value ?? [], { model }])).models.get(
    model,
  )!;
  const side = longestSide(bounds);
  const scale = side >= PLAUSIBLE[0] && side <= PLAUSIBLE[1] ? 1 : Number((FITTED / side).toPrecision(2));
  const [x, , z] = mixed(bounds.min, bounds.max, 0.5);
  const [a, b, c] = [x, bounds.min[1], z].map((offset) => Number((-scale * offset).toFixed(3)) + 0);
  sceneEditor.addObject({ model, position: [a, b, c], ...scale !== 1 && { scale } }, fileStem(model));
}

/** A model fills in for one that an object is waiting for, or else becomes a new object. */
export async function takeModel(app: AddingDeps, files: DroppedFile[]): Promise<void> {
  const [{ path }] = files.filter(({ path }) => isModelPath(path)).sort((a, b) => b.bytes - a.bytes);
  const isAwaited = isWaitingFor(app, "models", path);
  const name = await app.objectAssets.addDrop("model", files, path);
  if (!isAwaited) await addModel(app, name);
}

/** The same for an image, which becomes the base colour of the object that is selected. False if none wants it. */
export async function takeImage(app: AddingDeps, file: File): Promise<boolean> {
  const [item, isAwaited] = [app.sceneEditor.selected.value?.item, isWaitingFor(app, "images", file.name)];
  if (!isImagePath(file.name) || !isAwaited && (!item || "type" in item)) return false;
  const name = await app.objectAssets.addDrop(
    "image",
    [{ path: file.name, bytes: file.size, source: file }],
    file.name,
  );
  if (!isAwaited) {
    app.sceneEditor.change({ material: { ...(item as ObjectSpec).material, baseColorMap: name } });
  }
  return true;
}

export function isWaitingFor(
  { shaderImages, store }: AddingDeps,
  kind: "models" | "images",
  path: string,
): boolean {
  const byObjects = assetsOf(store.objects.value)[kind].filter((name) =>
    !store.sceneAssets.value[kind].has(name)
  );
  const byShaders = [...store.shaderImages.value.keys()].filter((name) =>
    !shaderImages.images.value.has(name)
  );
  return [...byObjects, ...kind === "images" ? byShaders : []].some((name) =>
    nameKey(name) === nameKey(path)
  );
}
