import { type RefObject, useLayoutEffect, useRef } from "react";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { useBuilder } from "../builder.ts";

/** The `points` of each polyline, by its `data-curve`. */
export type Polylines = Readonly<Record<string, string>>;

/**
 * Makes the polylines inside the returned group follow a dragged strike. They are set by hand, since
 * rendering them would take as long again as working them out, and put back when the drag ends.
 * They are not paths, because a path's `d` is a style, and changing it restyles the element.
 */
export function useGlidingLines(linesOf: (strategy: Strategy) => Polylines): RefObject<SVGGElement | null> {
  const { strategy, view } = useBuilder();
  const group = useRef<SVGGElement>(null);

  useLayoutEffect(() => {
    const elements = [...(group.current?.querySelectorAll<SVGElement>("[data-curve]") ?? [])];
    const named = elements.map((element) => ({ element, name: element.dataset.curve ?? "" }));
    return view.subscribe(({ drag }, before) => {
      if (drag?.gliding === before.drag?.gliding) return;
      const lines = linesOf(drag?.gliding ?? strategy);
      for (const { element, name } of named) element.setAttribute("points", lines[name] ?? "");
    });
  });
  return group;
}
