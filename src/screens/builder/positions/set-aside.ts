import { isHeld, type Strategy } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { removeStored, storedKeys } from "../../../platform/persistence/storage.ts";
import { keepSave, newKey, readLibrary, SAVE_PREFIX } from "../panels/saves/library.ts";

// The builder holds one position. A held one that other work replaces waits among the saves, under a marked key.

const MARK = ":held";

export const isSetAside = (key: string): boolean => key.endsWith(MARK);

/** Forgets the copy of a position that is back in the builder, so that it cannot go stale. */
export function takeBack(strategy: Strategy): void {
  if (!isHeld(strategy) || !storedKeys(SAVE_PREFIX).some(isSetAside)) return;
  const text = JSON.stringify(writeStrategy(strategy));
  for (const save of readLibrary().saves) {
    if (isSetAside(save.key) && JSON.stringify(writeStrategy(save.strategy)) === text) removeStored(save.key);
  }
}

export function setAside(strategy: Strategy, name: string): void {
  takeBack(strategy);
  keepSave({ name: name.slice(0, 200), strategy }, newKey() + MARK);
}
