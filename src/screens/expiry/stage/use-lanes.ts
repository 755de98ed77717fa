import { type RefObject, useLayoutEffect, useState } from "react";
import type { Box } from "../../../ui/chart/labels.ts";
import { clearArea, type Lane, laneBetween, type StageLayout } from "./lanes.ts";
import type { PartySlot } from "./party-slots.ts";

/** Measures the cards and the clearing house after CSS layout, and computes the lanes between them. */
export function useLanes(
  floor: RefObject<HTMLElement | null>,
  slots: readonly PartySlot[],
  layout: StageLayout,
): Map<string, Lane> {
  const [lanes, setLanes] = useState(new Map<string, Lane>());
  useLayoutEffect(() => {
    const stage = floor.current;
    const house = stage?.querySelector("[data-door]");
    if (!stage || !house || slots.length === 0) return;
    const cards = [...stage.querySelectorAll<HTMLElement>("[data-party-card]")];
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
      const clear = clearArea(boxOf(stage as Element), cards.map(boxOf), layout);
      setLanes(
        new Map(
          cards.map((card) => [card.dataset.partyCard ?? "", laneBetween(boxOf(card), door, layout, clear)]),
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
  }, [floor, slots, layout]);
  return lanes;
}
