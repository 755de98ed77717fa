import { type Calculation, CONVENTION, difference, given, product, sum } from "../core/index.ts";
import { feesPaid } from "../fees/index.ts";
import { quantityTerms, UNDERLYING } from "../instruments/index.ts";
import { bookMargin, futuresMargin } from "../margin/index.ts";
import type { MarketState } from "../market/index.ts";
import {
  type Book,
  entryValue,
  entryValues,
  openOptions,
  type Position,
  positionIn,
  positionsOf,
  subjectOf,
} from "../portfolio/index.ts";

/** Shares at their cost, a short sale at its value, and futures at their margin. */
function underlyingCapital(position: Position, market: MarketState): Calculation[] {
  if (!market.rules.underlying.paidInFull) return futuresMargin(market, position.count);
  const value = entryValue(market.rules, position);
  return [
    position.count > 0 ? value : { ...value, key: "strategy.shortSaleCollateral", provenance: CONVENTION },
  ];
}

/** The money that the open positions tie up: all that is paid and posted, less the premiums received. */
export function capitalOf(book: Book, market: MarketState): Calculation {
  const options = openOptions(book, market);
  const underlying = positionIn(positionsOf(book, market), UNDERLYING);
  const received = entryValues(market.rules, options, "short");
  const label = { key: "strategy.capital", provenance: CONVENTION };
  const paid = [
    ...entryValues(market.rules, options, "long"),
    ...(underlying ? underlyingCapital(underlying, market) : []),
    ...feesPaid(book, market),
  ];
  if (received.length === 0) return sum(label, paid);
  return difference(
    label,
    sum("strategy.paidAndPosted", [...paid, bookMargin(book, market).required]),
    ...received,
  );
}

/** Whether all that is open is written puts, which cash could back in full. */
export function isCashBackable(book: Book, market: MarketState): boolean {
  const positions = positionsOf(book, market);
  return (
    positions.length > 0 && positions.every(({ instrument, count }) => instrument.type === "put" && count < 0)
  );
}

/** The capital of written puts when their whole strike value is set aside. The margin is posted out of that. */
export function cashBackedCapital(book: Book, market: MarketState): Calculation {
  const options = openOptions(book, market);
  const setAside = options.map(({ instrument, count }) =>
    product({ key: "strategy.strikeValue", subject: subjectOf(instrument, "short") }, [
      given("strategy.strike", instrument.strike),
      ...quantityTerms(market.rules, instrument, -count),
    ]),
  );
  return difference(
    { key: "strategy.cashBackedCapital", provenance: CONVENTION },
    sum("strategy.setAside", [...setAside, ...feesPaid(book, market)]),
    ...entryValues(market.rules, options, "short"),
  );
}
