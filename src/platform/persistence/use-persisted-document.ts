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

/** Why the screen is not showing what the link or the store held. */
export interface PersistenceProblem {
  slot: string;
  link?: InputError;
  draft?: UnreadableDraft;
}

export interface Persisted<T> {
  document: T;
  /** A `milestone`, such as a new board or scenario, is a step that the back button returns from. */
  setDocument(document: T, options?: { milestone?: boolean }): void;
  problem?: PersistenceProblem;
}

interface Shown<T> {
  /** The link's text when this was last checked against it. */
  packed: string | null;
  document: T;
  problem?: PersistenceProblem;
}

/** The document on screen, for whatever embeds the app. */
export const useCurrentDocument = create<AnyDocument | null>(() => null);

/** What each screen last showed in this visit: a friend's link is not stored until it is edited. */
const lastShown = new Map<string, AnyDocument>();

function open<T extends AnyDocument>(slot: Slot<T>, packed: string | null): Shown<T> {
  const linked = packed === null ? undefined : attempt(() => slot.read(unpackDocument(packed)));
  if (linked?.value) return { packed, document: linked.value };
  const draft = loadDraft(slot);
  const document = (lastShown.get(slot.name) as T | undefined) ?? draft.document ?? slot.fallback();
  const problem = { slot: slot.name, link: linked?.error, draft: draft.unreadable };
  return { packed, document, problem: (problem.link ?? problem.draft) && problem };
}

/** A screen's document, kept in the link and in storage. `slot` must be a constant. */
export function usePersistedDocument<T extends AnyDocument>(slot: Slot<T>): Persisted<T> {
  const packed = useParam(DOCUMENT_PARAM);
  const [{ writes, path, written }] = useState(() => ({
    writes: throttle(),
    path: currentPath(),
    written: { packed },
  }));
  const [shown, setShown] = useState(() => open(slot, packed));
  if (packed !== shown.packed && currentPath() === path) {
    // Our own write says nothing new; any other is the back button or a pasted link.
    setShown(packed !== null && packed === written.packed ? { ...shown, packed } : open(slot, packed));
    written.packed = null;
  }
  const { document, problem } = shown;

  const writeLink = useCallback(
    (next: T, replace: boolean): void => {
      if (currentPath() !== path) return;
      written.packed = packDocument(next);
      setParams({ [DOCUMENT_PARAM]: written.packed }, { replace });
    },
    [path, written],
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
    lastShown.set(slot.name, document);
    useCurrentDocument.setState(document, true);
    if (packed === null) writeLink(document, true);
  }, [slot, document, packed, writeLink]);

  useEffect(() => {
    if (problem?.link) useRefusedDocument.setState({ error: problem.link });
  }, [problem]);

  useEffect(() => {
    // A tap or a key may lead away, and the entry left behind must be up to date.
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
