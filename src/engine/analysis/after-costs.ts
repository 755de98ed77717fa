import {
  type Amount,
  amount,
  type Calculation,
  Decimal,
  dec,
  difference,
  sideOf,
  sum,
} from "../core/index.ts";
import { deliveryCharges, exerciseCharges, explainCharge, feeSchedule } from "../fees/index.ts";
import { moneyness, quantityTerms, referencePrice, strikesOf } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry, openContracts, openOptions, subjectOf } from "../portfolio/index.ts";
import { currentResult } from "./current-result.ts";
import { profitAt } from "./payoff.ts";
import type { Extreme, PayoffSummary } from "./payoff-summary.ts";

// Results after every cost, whether or not the chart counts fees. The chart never counts those of exercise.

/** The multiple of today's price that stands for an extreme which is only neared as the price climbs. */
const FAR_RISE = 10;

/** The exercise fee and the delivery tax of the net positions that end in the money, if all are delivered. */
function exerciseCosts(book: Book, market: MarketState, price: Amount): Calculation[] {
  const { rules, underlying } = market;
  const day = firstExpiry(book, market);
  const final = { price: amount(referencePrice(rules, price)), fund: underlying.fund };
  return openOptions(book, market)
    .filter(({ instrument }) => instrument.expiry === day && moneyness(rules, instrument, price) === "in")
    .flatMap(({ instrument, count }) => {
      const charges = exerciseCharges(instrument, final, feeSchedule(market, book.fees));
      return deliveryCharges(instrument, sideOf(count)).map((name) => {
        const label = {
          key: `expiry.${name}`,
          provenance: charges[name].provenance,
          subject: subjectOf(instrument),
        };
        return explainCharge(label, charges[name], quantityTerms(rules, instrument, Math.abs(count)));
      });
    })
    .filter(({ value }) => value !== "0");
}

export function extremePrice(market: MarketState, { unlimited, price }: Extreme): Amount | undefined {
  return unlimited ? undefined : (price ?? amount(dec(market.price).times(FAR_RISE)));
}

export const withFeesCharged = (book: Book): Book =>
  book.fees.charged ? book : { ...book, fees: { ...book.fees, charged: true } };

/** Whether the result is the same a rial higher, as above a covered call's strike. */
export function holdsAbove(book: Book, market: MarketState, price: Amount): boolean {
  return profitAt(book, market, dec(price).plus(1)).value === profitAt(book, market, price).value;
}

/** The result at a final price after all costs. One that holds `above` the price is costed there, where it is really exercised. */
export function netResult(held: Book, market: MarketState, price: Amount, above = false): Calculation {
  const book = withFeesCharged(held);
  const traded = profitAt(book, market, price);
  const costs = exerciseCosts(book, market, above ? amount(dec(price).plus(1)) : price);
  return costs.length > 0
    ? difference("strategy.netResult", traded, sum("strategy.exerciseCosts", costs))
    : traded;
}

/** The best and the worst result after all costs, each only where it is a loss that the figure before them is not. */
export interface TurnedByCosts {
  best?: Calculation;
  worst?: Calculation;
}

export function turnedByCosts(
  book: Book,
  market: MarketState,
  { maxProfit, maxLoss }: PayoffSummary,
): TurnedByCosts {
  const ifLoss = (result: Calculation): Calculation | undefined =>
    dec(result.value).lt(0) ? result : undefined;
  const turned: TurnedByCosts = {};
  const bestPrice = extremePrice(market, maxProfit);
  if (bestPrice && dec(maxProfit.term.value).gte(0))
    turned.best = ifLoss(netResult(book, market, bestPrice, holdsAbove(book, market, bestPrice)));
  const worstPrice = extremePrice(market, maxLoss);
  if (worstPrice && dec(maxLoss.term.value).lte(0)) {
    // Costs change at each strike, so the worst may lie just beside any of them.
    const beside = strikesOf(openContracts(book, market)).flatMap((strike) =>
      [-1, 1].map((step) => amount(Decimal.max(dec(strike).plus(step), 0))),
    );
    const results = [worstPrice, ...beside].map((price) => netResult(book, market, price));
    turned.worst = ifLoss(
      results.reduce((least, other) => (dec(other.value).lt(least.value) ? other : least)),
    );
  }
  return turned;
}

/** Today's result after the trades' fees, where they are not counted and would turn it into a loss. */
export function turnedByFees(book: Book, market: MarketState): Calculation | undefined {
  if (book.fees.charged || dec(currentResult(book, market).total.value).lte(0)) return undefined;
  const { total } = currentResult(withFeesCharged(book), market);
  return dec(total.value).lt(0) ? total : undefined;
}
