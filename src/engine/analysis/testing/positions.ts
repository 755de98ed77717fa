import fc from "fast-check";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import { anyPosition, EXPIRY } from "../../margin/testing/positions.ts";
import { isOption, type Strategy } from "../../strategies/index.ts";

export const LATER = "1403/11/26";

/** One or two expiries, with or without fees. */
export const anyStrategy: fc.Arbitrary<Strategy> = fc
  .record({ strategy: anyPosition, fees: fc.boolean(), holds: fc.boolean(), sells: fc.boolean() })
  .map(({ strategy, fees, holds, sells }) => ({
    ...strategy,
    fees,
    legs: strategy.legs.flatMap((leg) =>
      isOption(leg) ? [leg] : holds ? [{ ...leg, side: sells ? "short" : "long" }] : [],
    ),
  }));

export const anySingleExpiry = anyStrategy.map((strategy) => ({
  ...strategy,
  legs: strategy.legs.map((leg) => (isOption(leg) ? { ...leg, expiry: EXPIRY } : leg)),
}));

export const anyPrice = fc.oneof(fc.integer({ min: 0, max: 9000 }), fc.integer({ min: 0, max: 1e7 }));

/** An empty position on a practice board with three months of strikes 1,000 apart. */
export function practice(more: object = {}): Strategy {
  return readStrategy({
    ...{ kind: "strategy", version: 1, rulebook: "tse-1403", date: "1403/09/26", legs: [] },
    ...{ underlying: { price: 12_000 }, volatility: 0.5, board: { kind: "practice", expiry: EXPIRY } },
    ...more,
  });
}
