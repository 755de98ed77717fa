import { type RefObject, useLayoutEffect, useState } from "react";
import { type Box, type Lane, type Layout, laneBetween } from "./lanes.ts";
import type { Seat } from "./seating.ts";

/** CSS lays out the cards and the house; the lanes are drawn between wherever they came to be. */
export function useLanes(
  floor: RefObject<HTMLElement | null>,
  seats: readonly Seat[],
  layout: Layout,
): Map<string, Lane> {
  const [lanes, setLanes] = useState(new Map<string, Lane>());
  useLayoutEffect(() => {
    const stage = floor.current;
    const house = stage?.querySelector("[data-door]");
    if (!stage || !house) return;
    const cards = [...stage.querySelectorAll("[data-seat]")];
    function measure(): void {
      const origin = (stage as Element).getBoundingClientRect();
      const boxOf = (element: Element): Box => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        return {
          left: left - origin.left,
          right: right - origin.left,
          top: top - origin.top,
          bottom: bottom - origin.top,
        };
      };
      const door = boxOf(house as Element);
      setLanes(
        new Map(
          cards.map((card, index) => [seats[index]?.key ?? "", laneBetween(boxOf(card), door, layout)]),
        ),
      );
    }
    const observer = new ResizeObserver(measure);
    for (const element of [stage, ...cards]) observer.observe(element);
    // A change of language mirrors the stage without resizing it.
    const mirror = new MutationObserver(measure);
    mirror.observe(document.documentElement, { attributeFilter: ["dir"] });
    measure();
    return () => {
      observer.disconnect();
      mirror.disconnect();
    };
  }, [floor, seats, layout]);
  return lanes;
}
