import { useCallback, useEffect, useRef, useState } from "react";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { Persisted } from "../../platform/persistence/use-persisted-document.ts";
import type { ChangeOptions } from "./builder.ts";

const DEPTH = 100;

interface UndoHistory {
  past: Strategy[];
  future: Strategy[];
  field?: string;
}

export interface Undo {
  change(next: Strategy, options?: ChangeOptions): void;
  /** Absent when there is nothing to undo. */
  undo?(): void;
  redo?(): void;
}

/** Undo and redo over a stored document, by button and by the usual keys. */
export function useUndo({ document: present, setDocument }: Persisted<Strategy>): Undo {
  const [{ past, future }, setHistory] = useState<UndoHistory>({ past: [], future: [] });

  const change = useCallback<Undo["change"]>(
    (next, options) => {
      const field = options?.field;
      setHistory((history) => ({
        past: field && field === history.field ? history.past : [...history.past.slice(1 - DEPTH), present],
        future: [],
        field,
      }));
      setDocument(next, options);
    },
    [present, setDocument],
  );

  const [previous, next] = [past[past.length - 1], future[0]];
  const travel = (to: Strategy, history: UndoHistory) => (): void => {
    setHistory(history);
    setDocument(to);
  };
  const undo = previous && travel(previous, { past: past.slice(0, -1), future: [present, ...future] });
  const redo = next && travel(next, { past: [...past, present], future: future.slice(1) });

  const latest = useRef({ undo, redo });
  useEffect(() => {
    latest.current = { undo, redo };
  });
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { code, ctrlKey, metaKey, shiftKey, target } = event;
      // A text field has an undo of its own. `code` is the same on a Persian keyboard.
      if (!(ctrlKey || metaKey) || (target instanceof HTMLInputElement && target.type === "text")) return;
      if (code !== "KeyZ" && code !== "KeyY") return;
      // The browser would also undo the last typing, in a field that has since been left.
      event.preventDefault();
      latest.current[code === "KeyZ" && !shiftKey ? "undo" : "redo"]?.();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  return { change, undo, redo };
}
