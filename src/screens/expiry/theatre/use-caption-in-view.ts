import { type RefObject, useCallback, useEffect } from "react";
import { bringIntoView } from "../../../ui/player/attention.ts";
import type { Player } from "../../../ui/player/use-player.ts";

const bottomOf = (area: RefObject<HTMLElement | null>): number =>
  area.current?.getBoundingClientRect().bottom ?? 0;

/**
 * On a phone the heading and a full stage do not fit at once, so once the run starts the top gives
 * way to the caption. Returns the controls' own `goTo`: a jump made by an edit or a link must not
 * move the page.
 */
export function useCaptionInView(
  area: RefObject<HTMLElement | null>,
  player: Player,
  alone = false,
): Player["goTo"] {
  const driven = player.playing || player.acted;
  const ended = driven && player.ended;
  const show = useCallback(() => {
    if (alone) bringIntoView(area.current, bottomOf(area) > innerHeight ? "end" : "nearest");
  }, [alone, area]);

  useEffect(() => {
    if (driven) show();
  }, [driven, show]);

  // The last step is taller by its way onward. Whoever has scrolled on to the ledger is left there.
  useEffect(() => {
    if (ended && bottomOf(area) > innerHeight / 2) show();
  }, [ended, area, show]);

  return (index, how) => {
    player.goTo(index, how);
    // The new step's height is known only once it has rendered.
    requestAnimationFrame(show);
  };
}
