import { basename, dirname, join } from "node:path";

/** Writes beside the file and renames, so that a crash or a full disk leaves the old contents whole. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
  const mode = await Deno.stat(path).then((info) => info.mode ?? undefined, () => undefined);
  try {
    await Deno.writeFile(draft, bytes, { mode, createNew: true });
    {
      using file = await Deno.open(draft, { write: true });
      await file.sync();
    }
    await Deno.rename(draft, path);
  } catch (error) {
    await Deno.remove(draft).catch(() => {});
    throw error;
  }
}
