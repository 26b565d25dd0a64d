/** Values kept in the browser by name, so that they outlast the page. Without storage they last as long as it does. */

const STORE_NAME = "files";
const inMemory = new Map<string, unknown>();

async function transact<Result>(
  mode: IDBTransactionMode,
  action: (shelf: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opening = indexedDB.open("tumblebox", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE_NAME);
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return await new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(STORE_NAME, mode);
    const request = action(transaction.objectStore(STORE_NAME));
    // A full disk shows only now, after the request has succeeded.
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** False if it will not outlast the page. */
export function putBlob(name: string, value: unknown): Promise<boolean> {
  inMemory.set(name, value);
  return transact("readwrite", (shelf) => shelf.put(value, name)).then(() => true, () => false);
}

export async function getBlob<Kept>(name: string): Promise<Kept | undefined> {
  return inMemory.get(name) as Kept | undefined ??
    await transact<Kept | undefined>("readonly", (shelf) => shelf.get(name)).catch(() => undefined);
}

export async function discard(name: string): Promise<void> {
  inMemory.delete(name);
  await transact("readwrite", (shelf) => shelf.delete(name)).catch(() => {});
}

export async function blobKeys(start: string): Promise<string[]> {
  const stored = await transact("readonly", (shelf) => shelf.getAllKeys()).catch(() => []);
  return [...new Set([...stored.map(String), ...inMemory.keys()])].filter((name) => name.startsWith(start));
}
