/** Dropped files, kept in the browser by name so that they outlast the page. Without storage they last as long as it does. */

const SHELF = "files";
const inMemory = new Map<string, unknown>();

function done<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function onShelf<Result>(
  mode: IDBTransactionMode,
  action: (shelf: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opening = indexedDB.open("tumblebox", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF);
  const database = await done(opening);
  try {
    return await done(action(database.transaction(SHELF, mode).objectStore(SHELF)));
  } finally {
    database.close();
  }
}

export async function shelve(name: string, file: unknown): Promise<void> {
  inMemory.set(name, file);
  await onShelf("readwrite", (shelf) => shelf.put(file, name)).catch(() => {});
}

export async function unshelve<Kept = Blob>(name: string): Promise<Kept | undefined> {
  return inMemory.get(name) as Kept | undefined ??
    await onShelf<Kept | undefined>("readonly", (shelf) => shelf.get(name)).catch(() => undefined);
}
