import fc from "fast-check";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import { anyPosition, EXPIRY, position } from "../../margin/testing/positions.ts";
import { isOption, type Trade } from "../../portfolio/index.ts";
import { RULEBOOKS } from "../../rules/index.ts";
import type { Strategy } from "../../strategies/index.ts";

export const LATER = "1403/11/26";

/** One or two expiries, with or without fees. */
export const anyStrategy: fc.Arbitrary<Strategy> = fc
  .record({ strategy: anyPosition, charged: fc.boolean(), holds: fc.boolean(), sells: fc.boolean() })
  .map(({ strategy: { book, market }, charged, holds, sells }) => {
    const trades = book.trades.flatMap((trade): Trade[] =>
      isOption(trade) ? [trade] : holds ? [{ ...trade, side: sells ? "short" : "long" }] : [],
    );
    return { book: { trades, fees: { charged } }, market };
  });

export const anySingleExpiry: fc.Arbitrary<Strategy> = anyStrategy.map(({ book, market }) => {
  const trades = book.trades.map(
    (trade): Trade =>
      isOption(trade) ? { ...trade, instrument: { ...trade.instrument, expiry: EXPIRY } } : trade,
  );
  return { book: { ...book, trades }, market };
});

export const anyPrice = fc.oneof(fc.integer({ min: 0, max: 9000 }), fc.integer({ min: 0, max: 1e7 }));

/** An empty position on a practice board with three months of strikes 1,000 apart. */
export function practice(more: object = {}): Strategy {
  return readStrategy({
    ...{ kind: "strategy", version: 1, rulebook: "tse-1403", date: "1403/09/26", legs: [] },
    ...{ underlying: { price: 12_000 }, volatility: 0.5, board: { kind: "practice", expiry: EXPIRY } },
    ...more,
  });
}

const anyTrade = fc.record({
  series: fc.nat(4),
  side: fc.constantFrom("long", "short"),
  count: fc.integer({ min: 1, max: 6 }),
  price: fc.integer({ min: 1, max: 900 }),
});

const anySeries = fc.record({
  type: fc.constantFrom("call", "put"),
  strike: fc.constantFrom(2000, 2800, 3000, 4000),
  expiry: fc.constantFrom(EXPIRY, EXPIRY, LATER),
  close: fc.oneof(fc.nat(900), fc.nat(6000)),
});

/** Many trades in a few series, so that they net. Each has a close, which may be under its floor or over its ceiling. */
export const anyHeld: fc.Arbitrary<Strategy> = fc
  .record({
    rules: fc.constantFrom(...RULEBOOKS),
    series: fc.array(anySeries, { minLength: 4, maxLength: 4 }),
    trades: fc.array(anyTrade, { minLength: 1, maxLength: 14, size: "max" }),
    fees: fc.boolean(),
  })
  .map(({ rules, series, trades, fees }) => {
    const perQuote = rules.underlying.tradedInContracts ? rules.contract.size.value : 1;
    const legs = trades.map(({ series: index, side, count, price }) => {
      const terms = series[index];
      if (!terms)
        return {
          type: "underlying",
          side,
          count: rules.underlying.tradedInContracts ? count : 500 * count,
          price: 2500 + price,
        };
      return { ...terms, side, count, premium: price * perQuote, close: terms.close * perQuote };
    });
    return position(rules.id, 3000, legs, { fees });
  });
