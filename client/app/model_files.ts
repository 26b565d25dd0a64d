/** Finds the files of the model that a document names: in the workspace, or among those dropped on the page. */
import type { ModelListing } from "../../common/messages.ts";
import { encodePath, fileName, isModelPath } from "../../common/paths.ts";
import type { ModelFile } from "../models/loaded.ts";
import { shelve, unshelve } from "./file_shelf.ts";

export interface ModelSource {
  /** The OBJ or zip among `files`. */
  path: string;
  files: ModelFile[];
  /** Changes whenever the model might. */
  stamp: string;
  isDropped: boolean;
}

/** A model goes by its file's name alone, since each machine keeps it in a folder of its own. */
export function nameKey(path: string): string {
  return fileName(path.replaceAll("\\", "/")).normalize("NFC").toLowerCase();
}

export async function findModel(name: string, listing: ModelListing): Promise<ModelSource | undefined> {
  if (Object.hasOwn(listing, name)) return inWorkspace(name, listing);
  const dropped = await unshelve<ModelSource>(shelfKey(name));
  if (dropped) return dropped;
  const alike = Object.keys(listing).filter((path) => isModelPath(path) && nameKey(path) === nameKey(name));
  const path = alike.find((candidate) => candidate.endsWith(`/${name}`)) ?? alike[0];
  return path ? inWorkspace(path, listing) : undefined;
}

export function droppedModel(path: string, files: ModelFile[]): ModelSource {
  return { path, files, stamp: crypto.getRandomValues(new Uint32Array(2)).join(), isDropped: true };
}

/** It can be found at once. Writing it down for later visits goes on meanwhile. */
export function keepModel(source: ModelSource): void {
  shelve(shelfKey(source.path), source);
}

function shelfKey(name: string): string {
  return `model/${nameKey(name)}`;
}

function inWorkspace(path: string, listing: ModelListing): ModelSource {
  const entries = Object.entries(listing).filter(([file]) => file.startsWith("models/"));
  const files = entries.map(([file]) => workspaceFile(file, listing));
  const mayUse = entries.filter(([file]) => file === path || !isModelPath(file));
  return { path, files, stamp: JSON.stringify([path, mayUse]), isDropped: false };
}

export function workspaceFile(path: string, listing: ModelListing): ModelFile {
  const source = new URL(encodePath(path), location.href).href;
  return { path, bytes: listing[path].bytes, source };
}
