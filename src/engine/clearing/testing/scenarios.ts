import fc from "fast-check";
import { readExpiry } from "../../../formats/documents/expiry.ts";
import { simulatedRulebooks } from "../../rules/index.ts";
import { ALLOCATIONS, SETTLEMENTS } from "../scenario.ts";

/** `"A<X:4"` is A buying 4 contracts from X. */
export function trades(text: string, series = "C") {
  return text.split(" ").map((trade) => {
    const [buyer, seller, count] = trade.split(/[<:]/);
    return { series, buyer, seller, count: Number(count) };
  });
}

/** A call at 500 under the two-day rules with the shares at 560, and an account for everyone who trades. */
export function scenario({ funds = {}, requests = [], ...document }) {
  const ids = new Set([
    ...document.trades.flatMap(({ buyer, seller }) => [buyer, seller]),
    ...Object.keys(funds),
  ]);
  return readExpiry({
    kind: "expiry",
    version: 1,
    rulebook: "tse-1403",
    underlying: { price: "560" },
    series: [{ id: "C", type: "call", strike: "500" }],
    accounts: [...ids].map((id) => ({ id, ...funds[id] })),
    requests: requests.map((request) => ({ series: "C", ...request })),
    ...document,
  });
}

const IDS = ["A", "B", "C", "D", "E", "F"];
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });

export function anyTrades(series = fc.constant("C"), most = 9) {
  const sides = fc.shuffledSubarray(IDS, { minLength: 2, maxLength: 2 });
  const trade = fc
    .tuple(series, sides, fc.integer({ min: 1, max: most }))
    .map(([id, [buyer, seller], count]) => ({ series: id, buyer, seller, count }));
  return fc.array(trade, { minLength: 1, maxLength: 16, size: "max" });
}

export function netPositions(allTrades, series) {
  const nets = new Map();
  for (const { buyer, seller, count } of allTrades.filter((trade) => trade.series === series)) {
    nets.set(buyer, (nets.get(buyer) ?? 0) + count);
    nets.set(seller, (nets.get(seller) ?? 0) - count);
  }
  return nets;
}

const seriesId = fc.constantFrom("S0", "S1", "S2");
const price = fc.constantFrom("420", "500", "500.4", "533", "610");
const futures = fc.integer({ min: -4, max: 4 });

/** Any small market under any rulebook and method, with short funds and every kind of request. */
export const anyExpiry = fc
  .record({
    rulebook: fc.constantFrom(...simulatedRulebooks().map(({ id }) => id)),
    allocation: fc.constantFrom(...ALLOCATIONS),
    seed: fc.nat(),
    fees: fc.boolean(),
    underlying: fc.record({ price, cashDayPrice: price, halted: fc.nat(9).map((n) => n === 9) }),
    series: fc.array(
      fc.record({
        type: fc.constantFrom("call", "put"),
        strike: fc.constantFrom("450", "500", "567"),
        size: fc.constantFrom(1000, 1237),
      }),
      { minLength: 3, maxLength: 3 },
    ),
    accounts: fc.array(
      fc.record({
        cash: maybe(fc.nat(4_000_000)),
        shares: maybe(fc.nat(8000)),
        futures: maybe(fc.record({ near: futures, far: futures })),
      }),
      { minLength: IDS.length, maxLength: IDS.length },
    ),
    trades: anyTrades(seriesId),
    requests: fc.array(
      fc.record({
        account: fc.constantFrom(...IDS),
        series: seriesId,
        settlement: fc.constantFrom(...SETTLEMENTS),
        count: maybe(fc.integer({ min: 1, max: 12 })),
        outOfMoney: fc.boolean(),
        fraction: fc.boolean(),
      }),
      { maxLength: 30, size: "max" },
    ),
  })
  .map((parts) =>
    readExpiry({
      kind: "expiry",
      version: 1,
      ...parts,
      series: parts.series.map((series, index) => ({ ...series, id: `S${index}` })),
      accounts: parts.accounts.map((account, index) => ({ ...account, id: IDS[index] })),
      requests: parts.requests.map((request) =>
        request.settlement === "cash" && netPositions(parts.trades, request.series).get(request.account) < 0
          ? { ...request, settlement: "cash-then-physical" }
          : request,
      ),
    }),
  );
