import { useSyncExternalStore } from "react";

function subscribe(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

/** What `choose` makes of the window's width. The caller renders again only when that changes. */
export function useWindowWidth<T extends number | boolean>(choose: (width: number) => T): T {
  return useSyncExternalStore(subscribe, () => choose(innerWidth));
}
