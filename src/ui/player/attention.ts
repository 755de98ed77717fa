import { type RefObject, useEffect, useRef } from "react";
import { prefersStillness } from "./use-player.ts";

export function bringIntoView(element: HTMLElement | null, block: ScrollLogicalPosition = "nearest"): void {
  element?.scrollIntoView({ block, behavior: prefersStillness() ? "auto" : "smooth" });
}

/** Brings an element into view as it appears: a decision, or news that must be seen. */
export function useAttention<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => bringIntoView(element.current), []);
  return element;
}
