import { isHeld, type Strategy } from "../../../engine/strategies/index.ts";
import { saveDraft } from "../../../platform/persistence/draft.ts";
import { removeStored, storedKeys } from "../../../platform/persistence/storage.ts";
import { isSameWork } from "../../../platform/persistence/use-undo.ts";
import { keepSave, newKey, readLibrary, SAVE_PREFIX } from "../panels/saves/library.ts";
import { BUILD_SLOT } from "../slot.ts";

// The builder holds one position. A held one that other work replaces waits among the saves, under a marked key.

const MARK = ":held";

export const isSetAside = (key: string): boolean => key.endsWith(MARK);

/** Forgets the copy of a position that is back in the builder, so that it cannot go stale. False where there was none. */
export function takeBack(strategy: Strategy): boolean {
  if (!isHeld(strategy) || !storedKeys(SAVE_PREFIX).some(isSetAside)) return false;

  const copies = readLibrary().saves.filter(
    (save) => isSetAside(save.key) && isSameWork(BUILD_SLOT, save.strategy, strategy),
  );
  for (const { key } of copies) removeStored(key);
  return copies.length > 0;
}

export function setAside(strategy: Strategy, name: string): void {
  takeBack(strategy);
  keepSave({ name: name.slice(0, 200), strategy }, newKey() + MARK);
}

/** Makes the builder's draft the one stored copy of a position that came back by a link, which stores nothing. */
export function keepInBuilder(strategy: Strategy): void {
  if (takeBack(strategy)) saveDraft(BUILD_SLOT, strategy);
}
