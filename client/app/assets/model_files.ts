/** Finds the files of the model that a document names: in the workspace, or among those dropped on the page. */
import type { ModelListing } from "../../../common/protocol.ts";
import { encodePath, isModelPath } from "../../../common/paths.ts";
import type { ModelFile } from "../../assets/models/loaded.ts";
import { findDrop, nameKey, type Source } from "./drops.ts";

export async function findModel(name: string, listing: ModelListing): Promise<Source | undefined> {
  if (Object.hasOwn(listing, name)) return inWorkspace(name, listing);
  const dropped = await findDrop("model", name);
  if (dropped) return dropped;
  const alike = Object.keys(listing).filter((path) => isModelPath(path) && nameKey(path) === nameKey(name));
  const path = alike.find((candidate) => candidate.endsWith(`/${name}`)) ?? alike[0];
  return path ? inWorkspace(path, listing) : undefined;
}

function inWorkspace(path: string, listing: ModelListing): Source {
  const entries = Object.entries(listing).filter(([file]) => file.startsWith("models/"));
  const files = entries.map(([file]) => workspaceFile(file, listing));
  const mayUse = entries.filter(([file]) => file === path || !isModelPath(file));
  return { path, files, stamp: JSON.stringify([path, mayUse]) };
}

export function workspaceFile(path: string, listing: ModelListing): ModelFile {
  const source = new URL(encodePath(path), location.href).href;
  return { path, bytes: listing[path].bytes, source };
}
