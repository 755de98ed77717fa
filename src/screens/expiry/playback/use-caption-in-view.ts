import { type RefObject, useCallback, useEffect } from "react";
import { bringIntoView } from "../../../ui/player/scroll-into-view.ts";
import type { Player } from "../../../ui/player/use-player.ts";

const bottomOf = (area: RefObject<HTMLElement | null>): number =>
  area.current?.getBoundingClientRect().bottom ?? 0;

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
  const ended = isAnimating && player.ended;
  const scrollToCaption = useCallback(() => {
    if (isMainView) bringIntoView(area.current, bottomOf(area) > innerHeight ? "end" : "nearest");
  }, [isMainView, area]);

  useEffect(() => {
    if (isAnimating) scrollToCaption();
  }, [isAnimating, scrollToCaption]);

  // The next actions make the last step taller. Do not scroll back if the user has moved on to the ledger.
  useEffect(() => {
    if (ended && bottomOf(area) > innerHeight / 2) scrollToCaption();
  }, [ended, area, scrollToCaption]);

  return (index, how) => {
    player.goTo(index, how);
    // The new step's height is known only once it has rendered.
    requestAnimationFrame(scrollToCaption);
  };
}
