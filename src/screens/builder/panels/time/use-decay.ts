import { useEffect, useState } from "react";
import { addDays } from "../../../../engine/core/index.ts";
import { useBuilder } from "../../builder.ts";

const WHOLE_TERM_MS = 5000;
/** With reduced motion the curve cuts this many times, and does not glide. */
const STILL_STEPS = 5;

/** Plays the days from `elapsed` to expiry, or all over again from there. */
export function useDecay(term: number, elapsed: number): { playing: boolean; play(): void; pause(): void } {
  const { strategy, view } = useBuilder();
  const [from, setFrom] = useState<number>();
  const { date } = strategy.market;

  useEffect(() => {
    if (from === undefined) return;
    const stride = matchMedia("(prefers-reduced-motion: reduce)").matches
      ? Math.ceil(term / STILL_STEPS) || 1
      : 1;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const passed = ((performance.now() - start) / WHOLE_TERM_MS) * term;
      const days = Math.min(from + Math.floor(passed / stride) * stride, term);
      view.setState({ day: addDays(date, days) });
      if (days < term) frame = requestAnimationFrame(advance);
      else setFrom(undefined);
    });
    return () => cancelAnimationFrame(frame);
  }, [from, term, date, view]);

  return {
    playing: from !== undefined,
    play: () => setFrom(elapsed < term ? elapsed : 0),
    pause: () => setFrom(undefined),
  };
}
