import { use, useSyncExternalStore } from "react";
import { SHORT_MARK } from "../../formats/documents/link.ts";

// The route and its query both live in the hash, so that any static host and sub-folder works.

export const DOCUMENT_PARAM = "d";

const listeners = new Set<() => void>();
let addsHistory = true;

/** An embedded app shares its host's history, and must not add to it. */
export function disableHistoryEntries(): void {
  addsHistory = false;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("hashchange", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("hashchange", listener);
  };
}

export function currentPath(): string {
  return location.hash.replace(/^#\/?/, "/").replace(/\?.*/, "").replace(/\/$/, "") || "/";
}

function currentQuery(): URLSearchParams {
  return new URLSearchParams(location.hash.replace(/^[^?]*\??/, ""));
}

export function currentParam(name: string): string | null {
  return currentQuery().get(name);
}

export function navigate(to: string, { replace = false }: { replace?: boolean } = {}): void {
  history[replace || !addsHistory ? "replaceState" : "pushState"](null, "", `#${to}`);
  for (const listener of [...listeners]) listener();
}

/** Changes some of the link's parameters in place; `null` removes one. */
export function setParams(params: Record<string, string | null>, { replace = true } = {}): void {
  const query = currentQuery();
  for (const [name, value] of Object.entries(params)) {
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  navigate(`${currentPath()}?${query}`.replace(/\?$/, ""), { replace });
}

/** The last short link that was met, until it has been replaced. */
let shortLink: string | undefined;
/** Resolves to the error, if the code that reads short links could not be fetched. */
let expansion: Promise<unknown> | undefined;

/** Puts the packed form in a short link's place. A damaged link stays, and its screen says so. */
async function expand(link: string): Promise<void> {
  const packed = (await import("./expand-short-link.ts")).expandShortLink(link);
  if (!packed) return;
  shortLink = undefined;
  if (currentParam(DOCUMENT_PARAM) === link) setParams({ [DOCUMENT_PARAM]: packed });
}

/** Suspends while a short link is expanded, so that screens read only the packed form. */
export function useParam(name: string): string | null {
  const value = useSyncExternalStore(subscribe, () => currentParam(name));
  if (name !== DOCUMENT_PARAM) return value;
  if (value?.startsWith(SHORT_MARK) && value !== shortLink) {
    shortLink = value;
    expansion = expand(value).catch((error: unknown) => error);
  }
  // React replays a render that suspended, and fails if the replay skips this `use`.
  const failure = expansion && use(expansion);
  if (failure && value === shortLink) throw failure;
  return value;
}

/** The location hook for wouter's router. */
export function useHashPath(): [string, typeof navigate] {
  return [useSyncExternalStore(subscribe, currentPath), navigate];
}
