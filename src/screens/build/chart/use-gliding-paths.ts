import { type RefObject, useLayoutEffect, useRef } from "react";
import type { Strategy } from "../../../engine/strategy/strategy.ts";
import { useBuilder } from "../builder.ts";

/** The `d` of each path, by its `data-curve`. */
export type Paths = Readonly<Record<string, string>>;

/**
 * Makes the paths inside the returned group follow a dragged strike. They are set by hand, since
 * rendering them would take as long again as working them out, and put back when the drag ends.
 */
export function useGlidingPaths(pathsOf: (strategy: Strategy) => Paths): RefObject<SVGGElement | null> {
  const { strategy, view } = useBuilder();
  const group = useRef<SVGGElement>(null);

  useLayoutEffect(() => {
    const elements = [...(group.current?.querySelectorAll<SVGPathElement>("[data-curve]") ?? [])];
    return view.subscribe(({ drag }, before) => {
      if (drag?.gliding === before.drag?.gliding) return;
      const paths = pathsOf(drag?.gliding ?? strategy);
      for (const element of elements) element.setAttribute("d", paths[element.dataset.curve ?? ""] ?? "");
    });
  });
  return group;
}
