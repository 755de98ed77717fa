import { useCallback, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import { IS_EMBEDDED } from "../host/embedded.ts";
import { loadDraft, type Slot, saveDraft } from "./draft.ts";
import { type Persisted, setLastShown } from "./use-persisted-document.ts";

const DEPTH = 100;

export interface ChangeOptions {
  /** New work in place of the old, such as another board or scenario. The back button also returns from it. */
  milestone?: boolean;
  /** Names what is being typed or slid, so that its run of changes is undone as one. */
  field?: string;
}

/** Work on the other side of one step. */
interface UndoStep<T> {
  work: T;
  milestone?: boolean;
}

interface UndoHistory<T> {
  past: UndoStep<T>[];
  present: T;
  future: UndoStep<T>[];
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

interface UndoOptions<T> {
  /** Other changes are not steps of their own. */
  milestonesOnly?: boolean;
  /** Called whenever a milestone is crossed, in either direction. */
  onReplace?(before: T, next: T): void;
}

/** By slot. A history outlasts its screen, since work is also replaced from other screens. */
const useHistories = create<Record<string, UndoHistory<unknown>>>(() => ({}));

/** The last work that was replaced is stored too, so that a reload leaves the way back. */
const replacedSlot = <T>(slot: Slot<T>): Slot<T> => ({ ...slot, name: `${slot.name}:replaced` });

export const isSameWork = <T>({ write }: Slot<T>, a: T, b: T): boolean =>
  a === b || JSON.stringify(write(a)) === JSON.stringify(write(b));

/** The history in this visit, or else what the last visit left. */
function historyOf<T>(slot: Slot<T>, shown: T): UndoHistory<T> {
  const known = useHistories.getState()[slot.name] as UndoHistory<T> | undefined;
  if (known) return known;
  const present = loadDraft(slot).document ?? shown;
  const work = loadDraft(replacedSlot(slot)).document;
  return {
    past: work && !isSameWork(slot, work, present) ? [{ work, milestone: true }] : [],
    present,
    future: [],
  };
}

function setHistory<T>({ name }: Slot<T>, history: UndoHistory<T>): void {
  useHistories.setState({ [name]: history });
}

function recorded<T>(
  slot: Slot<T>,
  { past, present }: UndoHistory<T>,
  next: T,
  { milestone, field }: ChangeOptions = {},
): UndoHistory<T> {
  if (milestone) saveDraft(replacedSlot(slot), present);
  return { past: [...past.slice(1 - DEPTH), { work: present, milestone }], present: next, future: [], field };
}

/** A screen's work, as another screen sees it. */
export function currentWork<T>(slot: Slot<T>): T {
  return historyOf(slot, slot.fallback()).present;
}

/** Stores new work for a screen that is not open, as one step of its history. */
export function replaceWork<T>(slot: Slot<T>, next: T): void {
  setHistory(slot, recorded(slot, historyOf(slot, slot.fallback()), next, { milestone: true }));
  saveDraft(slot, next);
  setLastShown(slot, next);
}

/** Undo and redo over a screen's document. Work that a link or another screen replaces can be brought back too. */
export function useUndo<T>(
  slot: Slot<T>,
  { document, setDocument }: Persisted<T>,
  { milestonesOnly, onReplace }: UndoOptions<T>,
): Undo<T> {
  const history = useHistories((all) => all[slot.name]) as UndoHistory<T> | undefined;
  const arrived = useRef(false);
  const replacing = useRef(onReplace);
  useLayoutEffect(() => {
    replacing.current = onReplace;
  });

  useLayoutEffect(() => {
    const before = historyOf(slot, document);
    // What a host sends to an open screen, such as new prices, is not the user's to undo.
    const isHosts = IS_EMBEDDED && arrived.current;
    arrived.current = true;
    if (isHosts || isSameWork(slot, before.present, document)) {
      setHistory(slot, { ...before, present: document, displaced: undefined });
      return;
    }
    replacing.current?.(before.present, document);
    setHistory(slot, { ...recorded(slot, before, document, { milestone: true }), displaced: before.present });
  }, [slot, document]);

  const change = useCallback<Undo<T>["change"]>(
    (next, options) => {
      const before = historyOf(slot, next);
      const replaces = options?.milestone && !isSameWork(slot, before.present, next);
      if (replaces) replacing.current?.(before.present, next);
      // Choosing what is already on show is not a step.
      const continues =
        milestonesOnly || options?.milestone ? !replaces : options?.field && options.field === before.field;
      setHistory(slot, continues ? { ...before, present: next } : recorded(slot, before, next, options));
      setDocument(next, options);
    },
    [slot, milestonesOnly, setDocument],
  );

  const { past = [], future = [], displaced } = history ?? {};
  const [back, forward] = [past[past.length - 1], future[0]];
  const travel =
    (
      { work, milestone }: UndoStep<T>,
      rest: (left: UndoStep<T>) => Pick<UndoHistory<T>, "past" | "future">,
    ) =>
    (): void => {
      if (milestone) {
        onReplace?.(document, work);
        saveDraft(replacedSlot(slot), document);
      }
      setHistory(slot, { ...rest({ work: document, milestone }), present: work });
      setDocument(work);
    };
  return {
    change,
    displaced,
    undo: back && travel(back, (left) => ({ past: past.slice(0, -1), future: [left, ...future] })),
    redo: forward && travel(forward, (left) => ({ past: [...past, left], future: future.slice(1) })),
  };
}
