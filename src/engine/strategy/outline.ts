import type { Term } from "../explanation.ts";
import { type Amount, amount, type Numeric } from "../money.ts";
import { type Reading, resultAt } from "./payoff.ts";
import type { Region } from "./regions.ts";
import type { Strategy } from "./strategy.ts";

/** The best result, or the worst as a positive loss. Neither is clamped at zero. */
export interface Extreme {
  unlimited: boolean;
  /** The result; or, where it is unlimited, what each further rial of price adds to it. */
  term: Term;
  /** A final price that gives it; absent where it is only neared as the price climbs. */
  price?: Amount;
}

/** The result at the first expiry, over all prices from zero up. */
export interface Outline {
  /** Ascending. A touch of zero counts, and a flat stretch at zero gives its ends. */
  breakEvens: Term[];
  maxProfit: Extreme;
  maxLoss: Extreme;
  regions: Region[];
}

export function extremeAt(strategy: Strategy, price: Numeric, reading: Reading): Extreme {
  const key = reading === "gain" ? "strategy.maxProfit" : "strategy.maxLoss";
  return { unlimited: false, term: resultAt(strategy, price, reading, key), price: amount(price) };
}
