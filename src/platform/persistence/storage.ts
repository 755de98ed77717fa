import { IS_EMBEDDED } from "../host/embedded.ts";

const PREFIX = "ekhtiar:";

/** In-memory fallback for failed writes, so that the session works with storage blocked or full. */
const unsaved = new Map<string, string>();

/** A widget's state belongs to its host, so it never uses localStorage. */
function store(): Storage | undefined {
  return IS_EMBEDDED ? undefined : localStorage;
}

export function readStored(key: string): string | null {
  try {
    return unsaved.get(key) ?? store()?.getItem(PREFIX + key) ?? null;
  } catch {
    return null;
  }
}

/** False when storage is full or blocked: the text then lasts only until the page closes. */
export function writeStored(key: string, text: string): boolean {
  try {
    store()?.setItem(PREFIX + key, text);
    if (IS_EMBEDDED) unsaved.set(key, text);
    else unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}

export function removeStored(key: string): void {
  unsaved.delete(key);
  try {
    store()?.removeItem(PREFIX + key);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

/** The keys that start with `start`, including those held only in memory. */
export function storedKeys(start: string): string[] {
  const keys = new Set(unsaved.keys());
  try {
    for (const key of Object.keys(store() ?? {}))
      if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
  } catch {
    // Blocked storage has no keys to list.
  }
  return [...keys].filter((key) => key.startsWith(start));
}
