import type { MarketState } from "../../engine/market/index.ts";
import type { FeeSettings, Rulebook } from "../../engine/rules/index.ts";
import { emptyStrategy, type Strategy } from "../../engine/strategies/index.ts";
import { IS_EMBEDDED } from "../host/embedded.ts";
import { useSite } from "./site.ts";

/** The fees that a new position starts with: the broker's, or else the rulebook's. A widget counts only a broker's, as it was released. */
export function siteFees({ exchange }: Rulebook): FeeSettings {
  const rates = useSite.getState().fees?.[exchange];
  return rates ? { charged: true, rates } : { charged: !IS_EMBEDDED };
}

/** An empty position in a market. Every screen starts one through this, so that none misses the broker's fees. */
export function startOn(market: MarketState): Strategy {
  return emptyStrategy(market, siteFees(market.rules));
}
