import fc from "fast-check";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import type { MarketState } from "../../market/index.ts";
import type { Book } from "../../portfolio/index.ts";
import { RULEBOOKS } from "../../rules/index.ts";
import type { Strategy } from "../../strategies/index.ts";

export const EXPIRY = "1403/10/26";

export function position(rulebook: string, price: number, legs: object[], more: object = {}): Strategy {
  const date = "1403/09/26";
  return readStrategy({ kind: "strategy", version: 1, rulebook, date, underlying: { price }, legs, ...more });
}

/** A strategy as the first two arguments of the engine's functions. */
export const parts = ({ book, market }: Strategy): [Book, MarketState] => [book, market];

const option =
  (side: string) =>
  (type: string, strike: number, premium: number, more: object = {}) => ({
    ...{ type, side, strike, premium, count: 1, expiry: EXPIRY },
    ...more,
  });
export const short = option("short");
export const long = option("long");
export const shares = (count: number, side = "long") => ({ type: "underlying", side, count, price: 3000 });

const anyLeg = fc.record({
  type: fc.constantFrom("call", "put"),
  side: fc.constantFrom("short", "short", "long"),
  count: fc.integer({ min: 1, max: 40 }),
  strike: fc.integer({ min: 20, max: 40 }).map((hundreds) => hundreds * 100),
  premium: fc.integer({ min: 0, max: 900 }),
  size: fc.constantFrom(1000, 1000, 1389),
  expiry: fc.constantFrom(EXPIRY, EXPIRY, "1403/12/22"),
});

/** Closes are arbitrary, so some lie under the option's floor and imply no volatility. */
export const anyPosition: fc.Arbitrary<Strategy> = fc
  .record({
    rules: fc.constantFrom(...RULEBOOKS),
    price: fc.oneof(fc.integer({ min: 1500, max: 5000 }), fc.constantFrom(2500, 3000, 3500)),
    legs: fc.array(anyLeg, { minLength: 1, maxLength: 6 }),
    held: fc.integer({ min: 0, max: 20_000 }),
  })
  .map(({ rules, price, legs, held }) => {
    const perContract = rules.contract.premiumPer.value === "contract";
    const quoted = legs.map((leg) => ({ ...leg, premium: leg.premium * (perContract ? leg.size : 1) }));
    return position(rules.id, price, held > 0 ? [...quoted, shares(held)] : quoted);
  });
