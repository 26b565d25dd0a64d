/** Values kept in the browser by name, so that they outlast the page. Without storage they last as long as it does. */

const SHELF = "files";
const inMemory = new Map<string, unknown>();

async function onShelf<Result>(
  mode: IDBTransactionMode,
  action: (shelf: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opening = indexedDB.open("tumblebox", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF);
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return await new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(SHELF, mode);
    const request = action(transaction.objectStore(SHELF));
    // A full disk shows only now, after the request has succeeded.
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** False if it will not outlast the page. */
export function shelve(name: string, value: unknown): Promise<boolean> {
  inMemory.set(name, value);
  return onShelf("readwrite", (shelf) => shelf.put(value, name)).then(() => true, () => false);
}

export async function unshelve<Kept>(name: string): Promise<Kept | undefined> {
  return inMemory.get(name) as Kept | undefined ??
    await onShelf<Kept | undefined>("readonly", (shelf) => shelf.get(name)).catch(() => undefined);
}

export async function discard(name: string): Promise<void> {
  inMemory.delete(name);
  await onShelf("readwrite", (shelf) => shelf.delete(name)).catch(() => {});
}

export async function namesOnShelf(start: string): Promise<string[]> {
  const stored = await onShelf("readonly", (shelf) => shelf.getAllKeys()).catch(() => []);
  return [...new Set([...stored.map(String), ...inMemory.keys()])].filter((name) => name.startsWith(start));
}
