import { sampleMarket } from "../../engine/pricing/index.ts";
import type { CachedBoard } from "../../formats/market/cached.ts";
import { siteHolidays } from "../site/today-market.ts";
import { today } from "../today.ts";

/** Today's sample market. It is never stored, since it is made anew for each day. */
export function sampleBoard(): CachedBoard {
  const date = today();
  return {
    chain: sampleMarket(date, siteHolidays()),
    source: { way: "sample", name: "" },
    date,
    dateGuessed: false,
  };
}
