import type { MarketState } from "../../engine/market/index.ts";
import { type FeeSettings, NO_FEES, type Rulebook } from "../../engine/rules/index.ts";
import { emptyStrategy, type Strategy } from "../../engine/strategies/index.ts";
import { useSite } from "./site.ts";

/** The fees that a new position starts with: the site's broker's where it has any, and otherwise none. */
export function siteFees({ exchange }: Rulebook): FeeSettings {
  const rates = useSite.getState().fees?.[exchange];
  return rates ? { charged: true, rates } : NO_FEES;
}

/** An empty position in a market. Every screen starts one through this, so that none misses the broker's fees. */
export function startOn(market: MarketState): Strategy {
  return emptyStrategy(market, siteFees(market.rules));
}
