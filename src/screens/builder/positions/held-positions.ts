import { isHeld, type Strategy } from "../../../engine/strategies/index.ts";
import { currentWork, isSameWork, replaceWork } from "../../../platform/persistence/use-undo.ts";
import { readLibrary, type StoredSave } from "../panels/saves/library.ts";
import { BUILD_SLOT } from "../slot.ts";
import { isSetAside, keepInBuilder, setAside, takeBack } from "./set-aside.ts";

export interface HeldPositions {
  /** The builder's own first, then those set aside. */
  held: Strategy[];
  /** Copies that the user saved by name. */
  saved: StoredSave[];
}

export function readHeldPositions(): HeldPositions {
  const present = currentWork(BUILD_SLOT);
  // A position that a link displaced is both set aside and still the stored draft.
  keepInBuilder(present);
  const saves = readLibrary().saves.filter(({ strategy }) => isHeld(strategy));
  const aside = saves.filter(({ key }) => isSetAside(key)).map(({ strategy }) => strategy);
  return {
    held: isHeld(present) ? [present, ...aside] : aside,
    saved: saves.filter(({ key }) => !isSetAside(key)),
  };
}

/** Puts a position in the builder, and sets aside the one that was held there. */
export function bringToBuilder(strategy: Strategy, nameOf: (strategy: Strategy) => string): void {
  const present = currentWork(BUILD_SLOT);
  if (isSameWork(BUILD_SLOT, present, strategy)) return;
  if (isHeld(present)) setAside(present, nameOf(present));
  replaceWork(BUILD_SLOT, strategy);
}

export function removeHeld(strategy: Strategy): void {
  if (!takeBack(strategy) && isSameWork(BUILD_SLOT, currentWork(BUILD_SLOT), strategy))
    replaceWork(BUILD_SLOT, BUILD_SLOT.fallback());
}
