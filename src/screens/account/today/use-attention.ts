import { type RefObject, useEffect, useRef } from "react";

/** Brings a decision into view as it appears, since the run cannot go on without it. */
export function useAttention<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    element.current?.scrollIntoView({ block: "nearest", behavior: calm ? "auto" : "smooth" });
  }, []);
  return element;
}
