import { useLayoutEffect } from "react";

/** Hides the shell's bottom bar on phones while mounted, to make room for a lesson or a question. */
export function useHiddenBottomBar(): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.toggleAttribute("data-immersed", true);
    return () => root.removeAttribute("data-immersed");
  }, []);
}
