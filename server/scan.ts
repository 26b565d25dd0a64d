import { join } from "node:path";
import { LIMITS, megabytes } from "../common/limits.ts";
import type { ModelListing, Texts } from "../common/messages.ts";
import {
  isModelFile,
  isNotesFile,
  isPanoramaPath,
  isThumbnailFile,
  isWorkspaceFile,
  shaderPathOf,
} from "../common/paths.ts";
import { messageOf, type Problem } from "../common/problem.ts";
import { decodeText } from "../common/text.ts";

export interface Scan {
  texts: Texts;
  models: ModelListing;
  problems: Problem[];
}

export const LINK_REFUSAL =
  "is a symbolic link, which could lead out of the workspace. Copy the file in instead.";

/** Reads every shader and preset under `root`, and lists its other files. */
export async function scanFolder(root: string): Promise<Scan> {
  const scan: Scan = { texts: {}, models: {}, problems: [] };

  async function visit(file: string): Promise<void> {
    const report = (message: string): unknown =>
      scan.problems.push({ file: shaderPathOf(file) ?? file, line: 1, message });
    try {
      const path = join(root, file);
      const info = await Deno.lstat(path);
      if (info.isSymlink) {
        report(`This ${LINK_REFUSAL}`);
      } else if (info.isDirectory) {
        const names = (await Array.fromAsync(Deno.readDir(path))).map(({ name }) => name);
        for (const name of names.sort()) if (!name.startsWith(".")) await visit(`${file}/${name}`);
      } else if (info.isFile && (isWorkspaceFile(file) || isNotesFile(file))) {
        if (info.size > LIMITS.fileBytes) {
          report(`This file is over the limit of ${megabytes(LIMITS.fileBytes)}.`);
        } else scan.texts[file] = decodeText(await Deno.readFile(path));
      } else if (info.isFile && isListed(file)) {
        scan.models[file] = { bytes: info.size, stamp: `${info.size}-${info.mtime?.getTime() ?? 0}` };
      }
    } catch (error) {
      // The folders are optional, and editors remove their temporary files as we look.
      if (!(error instanceof Deno.errors.NotFound)) report(`This cannot be read: ${messageOf(error)}`);
    }
  }

  await visit("shaders");
  await visit("presets");
  await visit("models");
  await visit("environments");
  return scan;
}

function isListed(file: string): boolean {
  if (file.startsWith("models/")) return isModelFile(file);
  return file.startsWith("environments/") ? isPanoramaPath(file) : isThumbnailFile(file);
}
