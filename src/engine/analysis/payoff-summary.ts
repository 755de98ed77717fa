import { type Amount, amount, type Calculation, dec, type Numeric } from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import type { Book } from "../portfolio/index.ts";
import { type GainOrLoss, resultAt } from "./payoff.ts";
import type { Region } from "./regions.ts";

/** The best result, or the worst as a positive loss. Neither is clamped at zero. */
export interface Extreme {
  unlimited: boolean;
  /** The result; or, where it is unlimited, what each further rial of price adds to it. */
  term: Calculation;
  /** A final price that gives it; absent where it is only neared as the price climbs. */
  price?: Amount;
}

/** The result at the first expiry, over all prices from zero up. */
export interface PayoffSummary {
  /** Ascending. A touch of zero counts, and a flat stretch at zero gives its ends. */
  breakEvens: Calculation[];
  maxProfit: Extreme;
  maxLoss: Extreme;
  regions: Region[];
}

export function extremeAt(book: Book, market: MarketState, price: Numeric, reading: GainOrLoss): Extreme {
  const key = reading === "gain" ? "strategy.maxProfit" : "strategy.maxLoss";
  const term = resultAt(book, market, price, reading, key);
  // A largest gain that is a loss, or the reverse, needs other words.
  return {
    unlimited: false,
    term: dec(term.value).lt(0) ? { ...term, key: `${key}Reversed` } : term,
    price: amount(price),
  };
}
