import { createHash } from "node:crypto";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { isShaderPath } from "../common/paths.ts";
import { BUNDLE_CACHE, CHECKOUT } from "./checkout.ts";

/** Where the bundle of the present sources belongs. Any change to them gives another folder. */
export async function bundleFolder(): Promise<string> {
  const files = ["deno.lock", "server/bundler.ts"].map((file) => join(CHECKOUT, file));
  for (const folder of ["client", "common"]) {
    const entries = await readdir(join(CHECKOUT, folder), { recursive: true, withFileTypes: true });
    files.push(
      ...entries.filter((entry) => entry.isFile() && !isShaderPath(entry.name)).map((entry) =>
        join(entry.parentPath, entry.name)
      ),
    );
  }
  const hash = createHash("sha256");
  for (const file of files.sort()) hash.update(file).update(Deno.readFileSync(file));
  return join(BUNDLE_CACHE, hash.digest("hex").slice(0, 16));
}

export function isBundled(folder: string): Promise<boolean> {
  return Deno.stat(folder).then(() => true, () => false);
}

/** A bundle's files by name, each gzipped. */
export type Bundle = Map<string, Uint8Array<ArrayBuffer>>;

export async function readBundle(folder: string): Promise<Bundle> {
  const bundle: Bundle = new Map();
  for await (const { name } of Deno.readDir(folder)) {
    bundle.set(name.replace(/\.gz$/, ""), await Deno.readFile(join(folder, name)));
  }
  return bundle;
}

/** The folder appears whole or not at all, since two servers may start at once. */
export async function writeBundle(folder: string, bundle: Bundle): Promise<void> {
  await Deno.mkdir(BUNDLE_CACHE, { recursive: true });
  for await (const { name } of Deno.readDir(BUNDLE_CACHE)) {
    const outdated = join(BUNDLE_CACHE, name);
    if (!outdated.startsWith(folder)) await Deno.remove(outdated, { recursive: true }).catch(() => {});
  }
  const draft = `${folder}-${Deno.pid}`;
  await Deno.mkdir(draft, { recursive: true });
  for (const [name, bytes] of bundle) await Deno.writeFile(join(draft, `${name}.gz`), bytes);
  try {
    await Deno.rename(draft, folder);
  } catch (error) {
    await Deno.remove(draft, { recursive: true });
    if (!await isBundled(folder)) throw error;
  }
}
