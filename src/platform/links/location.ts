import { useSyncExternalStore } from "react";

// The route and its query both live in the hash, so that any static host and sub-folder works.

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

export function useParam(name: string): string | null {
  return useSyncExternalStore(subscribe, () => currentParam(name));
}

/** The location hook for wouter's router. */
export function useHashPath(): [string, typeof navigate] {
  return [useSyncExternalStore(subscribe, currentPath), navigate];
}
