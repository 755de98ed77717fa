import { attempt } from "../../../../engine/core/index.ts";
import { parseJson } from "../../../../formats/documents/document.ts";
import { readSaves, type Save, savesDocument } from "../../../../formats/documents/saves.ts";
import { writeStrategy } from "../../../../formats/documents/strategy.ts";
import { readStored, storedKeys, writeStored } from "../../../../platform/persistence/storage.ts";

// Each save has a key of its own, so no tab ever rewrites what another has saved, and a damaged
// one spoils no other.

export const SAVE_PREFIX = "save:";

export interface StoredSave extends Save {
  key: string;
}

export interface Library {
  /** Newest first. */
  saves: StoredSave[];
  /** What this release cannot read, by key. It is left as it is. */
  unreadable: { key: string; text: string }[];
}

export function readLibrary(): Library {
  const library: Library = { saves: [], unreadable: [] };
  for (const key of storedKeys(SAVE_PREFIX).sort().reverse()) {
    const text = readStored(key) ?? "";
    const save = attempt(() => readSaves(parseJson(text))).value?.[0];
    if (save) library.saves.push({ ...save, key });
    else library.unreadable.push({ key, text });
  }
  return library;
}

let lastMoment = 0;

/** Sorts by time, and cannot be another tab's. */
export function newKey(): string {
  lastMoment = Math.max(Date.now(), lastMoment + 1);
  return `${SAVE_PREFIX}${lastMoment}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
}

/** False when the browser would not keep it. An earlier save is replaced only through its `key`. */
export function keepSave(save: Save, key = newKey()): boolean {
  return writeStored(key, JSON.stringify(savesDocument([save])));
}

/** The name itself, or with the first number that no save has. */
export function freeName(
  name: string,
  taken: readonly Save[],
  numbered: (name: string, count: number) => string,
): string {
  const names = new Set(taken.map((save) => save.name));
  let free = name;
  for (let count = 2; names.has(free); count++) free = numbered(name.slice(0, 190), count);
  return free;
}

export interface Imported {
  added: number;
  /** Of those added, the ones whose name was taken by something else. */
  renamed: number;
  /** Saved already, just as they are. */
  known: number;
  kept: boolean;
}

/** Adds saves beside those here, and replaces none. */
export function importSaves(
  incoming: readonly Save[],
  numbered: (name: string, count: number) => string,
): Imported {
  const here: Save[] = readLibrary().saves;
  const report = { added: 0, renamed: 0, known: 0, kept: true };
  // A file lists the newest first, and the newest must be stored last.
  for (const { name, strategy } of [...incoming].reverse()) {
    const text = JSON.stringify(writeStrategy(strategy));
    const renamedBefore = (save: Save): boolean => save.name.startsWith(`${name} (`);
    if (
      here.some(
        (save) =>
          (save.name === name || renamedBefore(save)) &&
          JSON.stringify(writeStrategy(save.strategy)) === text,
      )
    ) {
      report.known++;
      continue;
    }
    const save = { name: freeName(name, here, numbered), strategy };
    report.kept = keepSave(save) && report.kept;
    report.added++;
    if (save.name !== name) report.renamed++;
    here.push(save);
  }
  return report;
}
