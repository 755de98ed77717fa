import { type RefObject, useEffect, useRef } from "react";
import { prefersReducedMotion } from "./use-player.ts";

export function bringIntoView(element: HTMLElement | null, block: ScrollLogicalPosition = "nearest"): void {
  element?.scrollIntoView({ block, behavior: prefersReducedMotion() ? "auto" : "smooth" });
}

/** Returns a ref whose element is scrolled into view on mount. */
export function useScrollIntoView<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => bringIntoView(element.current), []);
  return element;
}
