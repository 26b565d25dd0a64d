import { fileName } from "../../common/paths.ts";

export type AssetKind = "model" | "environment" | "image";

/** A file that an asset may use. It is read only if it does. */
export interface AssetFile {
  /** With `/` between folders. */
  path: string;
  bytes: number;
  /** A dropped file, or the absolute URL of one in the workspace. */
  source: Blob | string;
}

export interface DroppedFile extends AssetFile {
  source: Blob;
}

/** What a name in a document stands for on this machine: a file to open, among those that it may use. */
export interface AssetRef<Kind extends AssetKind = AssetKind> {
  kind: Kind;
  path: string;
  files: AssetFile[];
  /** Of the contents of those files. */
  hash: string;
}

/** A file goes by its name alone, since each machine keeps it in a folder of its own. */
export function nameKey(path: string): string {
  return fileName(path.replaceAll("\\", "/")).normalize("NFC").toLowerCase();
}
