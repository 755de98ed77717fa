import type { ScreenedId } from "../../engine/strategies/index.ts";
import type { LessonId } from "./catalogue.ts";

/** Where a lesson is tried on the sample market: one underlying's chain, or one strategy in the screener. */
export const SAMPLE_TASKS = {
  moneyness: { underlying: "خودرو" },
  "time-value": { underlying: "اهرم" },
  "reading-a-contract": { underlying: "شستا" },
  "open-positions": { underlying: "خودرو" },
  "options-with-shares": { screen: "covered-call" },
  "straddle-and-strangle": { screen: "long-straddle" },
  spreads: { screen: "bull-call-spread" },
  "time-and-volatility": { underlying: "اهرم" },
  margin: { screen: "short-straddle" },
  "fees-and-tax": { screen: "conversion" },
  "corporate-actions": { underlying: "فملی" },
} as const satisfies Partial<Record<LessonId, { underlying: string } | { screen: ScreenedId }>>;

export function hasSampleTask(id: LessonId): id is keyof typeof SAMPLE_TASKS {
  return id in SAMPLE_TASKS;
}
