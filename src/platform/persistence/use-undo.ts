import { useCallback, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import { IS_EMBEDDED } from "../host/embedded.ts";
import { loadDraft, type Slot, saveDraft } from "./draft.ts";
import type { Persisted } from "./use-persisted-document.ts";

const DEPTH = 100;

export interface ChangeOptions {
  /** New work in place of the old, such as another board or scenario. The back button also returns from it. */
  milestone?: boolean;
  /** Names what is being typed or slid, so that its run of changes is undone as one. */
  field?: string;
}

interface UndoHistory<T> {
  past: T[];
  present: T;
  future: T[];
  field?: string;
  displaced?: T;
}

export interface Undo<T> {
  change(next: T, options?: ChangeOptions): void;
  /** Absent when there is nothing to undo. */
  undo?(): void;
  redo?(): void;
  /** The work that a link or another screen has just replaced. */
  displaced?: T;
}

/** By slot. A history outlasts its screen, since work is also replaced from other screens. */
const useHistories = create<Record<string, UndoHistory<unknown>>>(() => ({}));

/** The last work that was replaced is stored too, so that a reload leaves the way back. */
const replacedSlot = <T>(slot: Slot<T>): Slot<T> => ({ ...slot, name: `${slot.name}:replaced` });

const isSame = <T>({ write }: Slot<T>, a: T, b: T): boolean =>
  a === b || JSON.stringify(write(a)) === JSON.stringify(write(b));

/** The history in this visit, or else what the last visit left. */
function historyOf<T>(slot: Slot<T>, shown: T): UndoHistory<T> {
  const known = useHistories.getState()[slot.name] as UndoHistory<T> | undefined;
  if (known) return known;
  const present = loadDraft(slot).document ?? shown;
  const replaced = loadDraft(replacedSlot(slot)).document;
  return { past: replaced && !isSame(slot, replaced, present) ? [replaced] : [], present, future: [] };
}

function setHistory<T>({ name }: Slot<T>, history: UndoHistory<T>): void {
  useHistories.setState({ [name]: history });
}

function recorded<T>(
  slot: Slot<T>,
  { past, present }: UndoHistory<T>,
  next: T,
  options?: ChangeOptions,
): UndoHistory<T> {
  if (options?.milestone) saveDraft(replacedSlot(slot), present);
  return { past: [...past.slice(1 - DEPTH), present], present: next, future: [], field: options?.field };
}

/** A screen's work, as another screen sees it. */
export function currentWork<T>(slot: Slot<T>): T {
  return historyOf(slot, slot.fallback()).present;
}

/** Stores new work for a screen that is not open, as one step of its history. */
export function replaceWork<T>(slot: Slot<T>, next: T): void {
  setHistory(slot, recorded(slot, historyOf(slot, slot.fallback()), next, { milestone: true }));
  saveDraft(slot, next);
}

/**
 * Undo and redo over a screen's document. Work that a link or another screen replaces can be brought back too.
 * With `milestonesOnly`, other changes are not steps of their own.
 */
export function useUndo<T>(
  slot: Slot<T>,
  { document, setDocument }: Persisted<T>,
  { milestonesOnly = false } = {},
): Undo<T> {
  const history = useHistories((all) => all[slot.name]) as UndoHistory<T> | undefined;
  const arrived = useRef(false);

  useLayoutEffect(() => {
    const before = historyOf(slot, document);
    // What a host sends to an open screen, such as new prices, is not the user's to undo.
    const isHosts = IS_EMBEDDED && arrived.current;
    arrived.current = true;
    if (isHosts || isSame(slot, before.present, document))
      setHistory(slot, { ...before, present: document, displaced: undefined });
    else
      setHistory(slot, {
        ...recorded(slot, before, document, { milestone: true }),
        displaced: before.present,
      });
  }, [slot, document]);

  const change = useCallback<Undo<T>["change"]>(
    (next, options) => {
      const before = historyOf(slot, next);
      const continues = milestonesOnly
        ? !options?.milestone
        : options?.field && options.field === before.field;
      setHistory(
        slot,
        continues
          ? { ...before, present: next, displaced: undefined }
          : recorded(slot, before, next, options),
      );
      setDocument(next, options);
    },
    [slot, milestonesOnly, setDocument],
  );

  const { past = [], future = [], displaced } = history ?? {};
  const [previous, next] = [past[past.length - 1], future[0]];
  const travel = (to: UndoHistory<T>) => (): void => {
    setHistory(slot, to);
    setDocument(to.present);
  };
  return {
    change,
    displaced,
    undo: previous && travel({ past: past.slice(0, -1), present: previous, future: [document, ...future] }),
    redo: next && travel({ past: [...past, document], present: next, future: future.slice(1) }),
  };
}
