import { IS_EMBEDDED } from "../host/embedded.ts";

const DATABASE = "ekhtiar";
const STORE = "market";

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Resolves to `undefined` if storage is blocked or full, and always in a widget. */
async function transact<T>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => T,
): Promise<T | undefined> {
  if (IS_EMBEDDED) return undefined;
  const database = await open().catch(() => undefined);
  if (!database) return undefined;
  return new Promise<T | undefined>((resolve) => {
    const transaction = database.transaction(STORE, mode);
    const requests = work(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(requests);
    transaction.onabort = () => resolve(undefined);
  })
    .catch(() => undefined)
    .finally(() => database.close());
}

export async function readAll(): Promise<Map<string, unknown>> {
  const read = await transact("readonly", (store) => ({ keys: store.getAllKeys(), values: store.getAll() }));
  return new Map(read?.keys.result.map((key, index) => [String(key), read.values.result[index]]));
}

/** Resolves to whether the write succeeded. */
export async function write(key: string, value: unknown): Promise<boolean> {
  return (await transact("readwrite", (store) => store.put(value, key))) !== undefined;
}

export async function erase(key: string): Promise<void> {
  await transact("readwrite", (store) => store.delete(key));
}
