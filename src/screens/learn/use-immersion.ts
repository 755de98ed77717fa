import { useLayoutEffect } from "react";

/** On a phone the shell gives up its bottom bar while this is on, since a lesson or a question needs the room. */
export function useImmersion(): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.toggleAttribute("data-immersed", true);
    return () => root.removeAttribute("data-immersed");
  }, []);
}
