import type { JalaliDate } from "../../engine/core/index.ts";
import { EXAMPLE_UNDERLYINGS, exampleMarketOn, type MarketState } from "../../engine/market/index.ts";
import { today } from "../today.ts";
import { useSite } from "./site.ts";

const NO_HOLIDAYS: readonly JalaliDate[] = [];

/** The holidays that the site adds to the known ones. */
export function siteHolidays(): readonly JalaliDate[] {
  return useSite.getState().holidays ?? NO_HOLIDAYS;
}

/** An example's board today, under the current rules. */
export function todayMarket(example = EXAMPLE_UNDERLYINGS[0], shortestTerm?: number): MarketState {
  return exampleMarketOn(example, today(), siteHolidays(), shortestTerm);
}
