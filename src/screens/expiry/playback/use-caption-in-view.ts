import { type RefObject, useCallback, useEffect } from "react";
import { bringIntoView } from "../../../ui/player/scroll-into-view.ts";
import type { Player } from "../../../ui/player/use-player.ts";

const bottomOf = (area: RefObject<HTMLElement | null>): number =>
  area.current?.getBoundingClientRect().bottom ?? 0;

/** Whether the area ends below the window, or under the bar that the page's scroll padding allows for. */
function isCut(area: RefObject<HTMLElement | null>): boolean {
  const padding = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingBottom) || 0;
  return bottomOf(area) > innerHeight - padding;
}

/**
 * Scrolls the caption into view once playback starts, since a phone cannot fit both the heading and the
 * stage. Returns a `goTo` for the controls only: a jump caused by an edit or a link must not scroll.
 */
export function useCaptionInView(
  area: RefObject<HTMLElement | null>,
  player: Player,
  isMainView = false,
): Player["goTo"] {
  const isAnimating = player.playing || player.acted;
  const { index } = player;
  const scrollToCaption = useCallback(() => {
    if (isMainView) bringIntoView(area.current, isCut(area) ? "end" : "nearest");
  }, [isMainView, area]);

  useEffect(() => {
    if (isAnimating) scrollToCaption();
  }, [isAnimating, scrollToCaption]);

  // A later step may have a longer caption. Do not scroll back if the user has moved on to the reports or the inputs.
  useEffect(() => {
    const hidden = bottomOf(area) - innerHeight;
    if (isAnimating && index > 0 && Math.abs(hidden) < innerHeight / 3) scrollToCaption();
  }, [isAnimating, index, area, scrollToCaption]);

  return (index, how) => {
    player.goTo(index, how);
    // The new step's height is known only once it has rendered.
    requestAnimationFrame(scrollToCaption);
  };
}
