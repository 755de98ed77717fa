import { useCallback, useEffect, useState } from "react";
import { create } from "zustand";
import { attempt, type InputError } from "../../engine/core/index.ts";
import type { AnyDocument } from "../../formats/documents/document.ts";
import { packDocument, unpackDocument } from "../../formats/documents/link.ts";
import { useRefusedDocument } from "../host/embedded.ts";
import { DOCUMENT_PARAM } from "../links/links.ts";
import { currentPath, setParams, useParam } from "../links/location.ts";
import { loadDraft, type Slot, saveDraft, type UnreadableDraft } from "./draft.ts";
import { throttle } from "./throttle.ts";

/** Errors from opening the link's document or the stored draft. */
export interface PersistenceProblem {
  slot: string;
  link?: InputError;
  draft?: UnreadableDraft;
}

export interface Persisted<T> {
  document: T;
  /** A `milestone` change, such as a new board or scenario, adds a history entry. */
  setDocument(document: T, options?: { milestone?: boolean }): void;
  problem?: PersistenceProblem;
}

interface DocumentState<T> {
  /** The link parameter that this state was last synced with. */
  packed: string | null;
  document: T;
  problem?: PersistenceProblem;
}

/** The document on screen, which the widget reports to its host. */
export const useCurrentDocument = create<AnyDocument | null>(() => null);

/** Each screen's last document in this session, since a shared link is not stored until it is edited. */
const lastShown = new Map<string, unknown>();

export function setLastShown<T>({ name }: Slot<T>, document: T): void {
  lastShown.set(name, document);
}

function open<T>(slot: Slot<T>, packed: string | null): DocumentState<T> {
  const linked = packed === null ? undefined : attempt(() => slot.read(unpackDocument(packed)));
  if (linked?.value) return { packed, document: linked.value };
  const draft = loadDraft(slot);
  const document = (lastShown.get(slot.name) as T | undefined) ?? draft.document ?? slot.fallback();
  const problem = { slot: slot.name, link: linked?.error, draft: draft.unreadable };
  return { packed, document, problem: (problem.link ?? problem.draft) && problem };
}

/** A screen's document, kept in the link and in storage. `slot` must be a constant. */
export function usePersistedDocument<T>(slot: Slot<T>): Persisted<T> {
  const packed = useParam(DOCUMENT_PARAM);
  const [{ writes, path, written }] = useState(() => ({
    writes: throttle(),
    path: currentPath(),
    written: { packed },
  }));
  const [shown, setShown] = useState(() => open(slot, packed));
  if (packed !== shown.packed && currentPath() === path) {
    // Ignore our own write. Any other change comes from the back button or a pasted link.
    setShown(packed !== null && packed === written.packed ? { ...shown, packed } : open(slot, packed));
    written.packed = null;
  }
  const { document, problem } = shown;

  const writeLink = useCallback(
    (next: T, replace: boolean): void => {
      if (currentPath() !== path) return;
      written.packed = packDocument(slot.write(next));
      setParams({ [DOCUMENT_PARAM]: written.packed }, { replace });
    },
    [slot, path, written],
  );

  const setDocument = useCallback<Persisted<T>["setDocument"]>(
    (next, options) => {
      setShown((before) => ({ packed: before.packed, document: next }));
      if (options?.milestone) writes.flush();
      writes.run(() => {
        saveDraft(slot, next);
        writeLink(next, !options?.milestone);
      });
      if (options?.milestone) writes.flush();
    },
    [slot, writes, writeLink],
  );

  useEffect(() => {
    setLastShown(slot, document);
    useCurrentDocument.setState(slot.write(document), true);
    if (packed === null) writeLink(document, true);
  }, [slot, document, packed, writeLink]);

  useEffect(() => {
    if (problem?.link) useRefusedDocument.setState({ error: problem.link });
  }, [problem]);

  useEffect(() => {
    // Flush before anything that may navigate, so that the history entry left behind is current.
    const leaving = ["beforeunload", "pagehide", "click"];
    for (const event of leaving) addEventListener(event, writes.flush, true);
    return () => {
      for (const event of leaving) removeEventListener(event, writes.flush, true);
      writes.flush();
      useCurrentDocument.setState(null, true);
    };
  }, [writes]);

  return { document, setDocument, problem };
}
