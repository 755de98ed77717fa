import { type RefObject, useEffect, useRef } from "react";
import type { RunOnShow } from "../use-run.ts";

/** Whether the day on show has a decision or an adjustment that must be seen. */
export function asksAttention({ steps, day, today, run }: RunOnShow): boolean {
  return (
    today.date === run.expiry ||
    steps.some(
      (step) =>
        step.day === day && (step.after.call || (step.kind === "adjustment" && step.series.length > 0)),
    )
  );
}

export function bringIntoView(element: HTMLElement | null, block: ScrollLogicalPosition = "nearest"): void {
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  element?.scrollIntoView({ block, behavior: calm ? "auto" : "smooth" });
}

/** Brings an element into view as it appears. */
export function useAttention<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => bringIntoView(element.current), []);
  return element;
}
