import { attempt, type InputError } from "../../engine/core/index.ts";
import { type AnyDocument, parseJson } from "../../formats/documents/document.ts";
import { readStored, removeStored, writeStored } from "./storage.ts";

/** Where a screen stores its last work, and how that is mapped from and to a document. */
export interface Slot<T> {
  name: string;
  /** Throws an `InputError` on a bad document. */
  read(input: unknown): T;
  write(work: T): AnyDocument;
  fallback(): T;
}

/** A stored draft that this release cannot read: damaged, or from a newer one. */
export interface UnreadableDraft {
  error: InputError;
  text: string;
}

const keyOf = (slot: { name: string }): string => `draft:${slot.name}`;

/** Edits are saved under this key while the main key holds an unreadable draft, which is never overwritten. */
const spareKeyOf = (slot: { name: string }): string => `${keyOf(slot)}:spare`;

function readKey<T>(
  slot: Pick<Slot<T>, "name" | "read">,
  key: string,
): { document?: T; unreadable?: UnreadableDraft } {
  const text = readStored(key);
  if (text === null) return {};
  const { value, error } = attempt(() => slot.read(parseJson(text)));
  return error ? { unreadable: { error, text } } : { document: value };
}

export function loadDraft<T>(slot: Pick<Slot<T>, "name" | "read">): {
  document?: T;
  unreadable?: UnreadableDraft;
} {
  const draft = readKey(slot, keyOf(slot));
  return draft.unreadable ? { ...draft, document: readKey(slot, spareKeyOf(slot)).document } : draft;
}

export function saveDraft<T>(slot: Slot<T>, document: T): void {
  const taken = readKey(slot, keyOf(slot)).unreadable;
  writeStored(taken ? spareKeyOf(slot) : keyOf(slot), JSON.stringify(slot.write(document)));
}

/** Deletes an unreadable draft at the user's request, and moves the spare draft into its place. */
export function discardUnreadable(slot: { name: string }): void {
  const spare = readStored(spareKeyOf(slot));
  if (spare === null) removeStored(keyOf(slot));
  else writeStored(keyOf(slot), spare);
  removeStored(spareKeyOf(slot));
}
