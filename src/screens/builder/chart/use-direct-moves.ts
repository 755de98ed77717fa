import { type RefObject, useEffect } from "react";

/**
 * While `active`, takes an element's pointer moves before React sees them: wrapping each one and
 * walking the tree with it costs as much as working out a curve.
 */
export function useDirectMoves(
  element: RefObject<HTMLElement | null>,
  active: boolean,
  onMove: (event: PointerEvent) => void,
): void {
  useEffect(() => {
    if (!active) return;
    function take(event: PointerEvent): void {
      if (event.target !== element.current) return;
      event.stopPropagation();
      onMove(event);
    }
    addEventListener("pointermove", take, true);
    return () => removeEventListener("pointermove", take, true);
  }, [element, active, onMove]);
}
