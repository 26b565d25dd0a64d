import { msg } from "../../../common/message.ts";
import { InputError, quote } from "../../../common/problem.ts";

export interface Dropped {
  /** From the folder that was dropped, if it lies in one. */
  path: string;
  file: File;
}

/** Past this, the folder is surely not one model's. */
const MAX_FILES = 10_000;

/** Call it during the event: afterwards the browser empties `transfer`. */
export async function filesIn(transfer: DataTransfer): Promise<Dropped[]> {
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const found: Dropped[] = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await walk(entry, found);
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}

async function walk(entry: FileSystemEntry, found: Dropped[]): Promise<void> {
  if (entry.name.startsWith(".") || entry.name === "__MACOSX") return;
  const path = entry.fullPath.replace(/^\//, "");
  if (found.length >= MAX_FILES) {
    throw new InputError(msg("drop.tooManyFiles", { list: quote(path.split("/")[0]), limit: MAX_FILES }));
  }
  if (entry.isFile) {
    found.push({
      path,
      file: await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail)),
    });
    return;
  }
  // A reader gives its entries a batch at a time.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((done, fail) => reader.readEntries(done, fail));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const inner of batch) await walk(inner, found);
  }
}
