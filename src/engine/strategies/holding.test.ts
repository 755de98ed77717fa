import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { EXPIRY } from "../account/testing/runs.ts";
import { currentResult, profitAt } from "../analysis/index.ts";
import { anyHeld, LATER, practice } from "../analysis/testing/positions.ts";
import { expiriesOf, UNDERLYING } from "../instruments/index.ts";
import { bookMargin } from "../margin/index.ts";
import { long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { firstExpiry, positionsOf, tradeOf } from "../portfolio/index.ts";
import { applyPreset } from "./catalogue/apply.ts";
import { startNamed } from "./catalogue/starts.ts";
import { linkedLegs, newLeg, withMarket, withoutLeg } from "./edits.ts";
import {
  isHeld,
  isImplausible,
  marketOn,
  usualContract,
  withCorrectedTerms,
  withImpliedVolatilities,
  withToday,
} from "./holding.ts";
import {
  afterTrades,
  closingTrade,
  openingTrade,
  previewTrades,
  rollTargets,
  usualTarget,
} from "./rolling.ts";
import { withAddedLegs, withTrades } from "./strategy.ts";
import { withStrike } from "./strike-moves.ts";

const CALL = { type: "call", strike: "3000", size: 1000, expiry: EXPIRY };
/** Three calls written at 190 that now close at 150. Each needs 610,000 and its close. */
const written = (more?) =>
  position("tse-1403", 3000, [short("call", 3000, 190, { count: 3, close: 150 })], more);
const open = (strategy) => positionsOf(...parts(strategy));
const counts = (strategy) =>
  open(strategy).map(({ instrument, count }) => [instrument.strike, instrument.expiry, count]);
const required = (strategy) => bookMargin(...parts(strategy)).required.value;
const resultOf = (strategy) => currentResult(...parts(strategy));

describe("closing", () => {
  test("all of a position buys it back at its close, and leaves only the realised result", () => {
    const held = written();
    const trade = closingTrade(held, open(held)[0]);
    expect(trade).toMatchObject({ instrument: CALL, side: "long", count: 3, price: "150" });
    const { after, cost, realised, reversedTo } = previewTrades(held, [trade]);
    expect([cost.value, realised.value, reversedTo]).toEqual(["450000", "120000", undefined]);
    expect([counts(after), required(after), resultOf(after).total.value]).toEqual([[], "0", "120000"]);
  });

  test("a part realises that part, and costs its fee too", () => {
    const { after, cost, realised } = previewTrades(written({ fees: true }), [tradeOf(CALL, 1, "160")]);
    // 0.103% of 160,000 is 164.8.
    expect([cost.value, realised.value]).toEqual(["160165", "30000"]);
    expect([counts(after), required(after), resultOf(after).unrealised.value]).toEqual([
      [["3000", EXPIRY, -2]],
      "1520000",
      "80000",
    ]);
  });

  test("more than is held reverses the position", () => {
    const { after, cost, realised, reversedTo } = previewTrades(written(), [tradeOf(CALL, 5, "160")]);
    expect([cost.value, realised.value, reversedTo]).toEqual(["800000", "90000", 2]);
    expect(open(after)).toMatchObject([{ count: 2, cost: "320000" }]);
  });

  test("on a real board pays the ask", () => {
    const held = written({
      board: { kind: "market", contracts: [{ ...CALL, bid: 145, ask: 155, close: 150 }] },
    });
    expect(closingTrade(held, open(held)[0]).price).toBe("155");
  });

  test("futures costs no cash, and shares bring their price", () => {
    const sale = (rulebook) =>
      previewTrades(position(rulebook, 3100, [shares(2)]), [tradeOf(UNDERLYING, -2, "3100")]);
    expect(sale("tse-1403")).toMatchObject({ cost: { value: "-6200" }, realised: { value: "200" } });
    expect(sale("ime-saffron-1401")).toMatchObject({ cost: { value: "0" }, realised: { value: "20000" } });
  });

  test("fixes every price, so that a later market leaves the realised result alone", () => {
    const planned = applyPreset(practice(), startNamed("long-straddle"));
    const after = afterTrades(planned, [closingTrade(planned, open(planned)[0])]);
    expect([isHeld(planned), isHeld(after)]).toEqual([false, true]);
    expect(withMarket(after, { price: "15000" }).book).toEqual(after.book);
  });
});

describe("rolling", () => {
  test.each([
    [{ strike: "3250" }, "60", "270000", 3 * (360_000 + 60_000)],
    [{ expiry: LATER }, "230", "-240000", 3 * (610_000 + 230_000)],
  ])("to %o at %s costs %s", (terms, price, paid, margin) => {
    const target = { ...CALL, ...terms };
    const { after, cost, realised } = previewTrades(written(), [
      tradeOf(CALL, 3, "150"),
      tradeOf(target, -3, price),
    ]);
    expect([cost.value, realised.value, resultOf(after).total.value]).toEqual([paid, "120000", "120000"]);
    expect([counts(after), required(after)]).toEqual([[[target.strike, target.expiry, -3]], String(margin)]);
    expect(firstExpiry(...parts(after))).toBe(target.expiry);
    expect(profitAt(...parts(after), 3000).value).toBe(String(120_000 + 3000 * Number(price)));
    expect(readStrategy(writeStrategy(after)).book.trades).toEqual(after.book.trades);
  });

  test("on a real board goes only to contracts of its type that can be traded on its side", () => {
    const contracts = [
      { bid: 150 },
      { strike: "3250", bid: 60 },
      { strike: "3500", ask: 20 },
      { type: "put", bid: 90 },
      { expiry: LATER, close: 230 },
    ].map((terms) => ({ ...CALL, ...terms }));
    const held = written({ board: { kind: "market", contracts } });
    expect(rollTargets(held, open(held)[0])).toEqual([
      { ...CALL, strike: "3250" },
      { ...CALL, expiry: LATER },
    ]);
  });

  test("on a built-in board also goes to two later months, and first to the strike nearest the price", () => {
    const held = position("tse-1403", 480, [short("call", 700, 3)], {
      board: { kind: "built-in", id: "zob" },
    });
    const [call] = open(held);
    const targets = rollTargets(held, call);
    // Nine strikes in three months, less its own.
    expect([targets.length, expiriesOf(targets)]).toEqual([26, [EXPIRY, "1403/11/27", "1403/12/26"]]);
    expect(usualTarget(held, call.instrument, targets)).toEqual({ ...CALL, strike: "500" });
  });
});

describe("the posted margin", () => {
  const posted = (postedMargin, ...trades) =>
    afterTrades(written({ postedMargin }), trades).book.postedMargin;

  test("rises by what a trade adds to the required margin", () => {
    expect(posted(2_000_000, tradeOf(CALL, -1, "150"))).toBe("2760000");
  });

  test("is released down to the required margin, and no further", () => {
    expect(posted(2_000_000, tradeOf(CALL, 1, "150"))).toBe("1520000");
    expect(posted(1_000_000, tradeOf(CALL, 1, "150"))).toBe("1000000");
    expect(posted(2_000_000, tradeOf(CALL, 3, "150"))).toBe("0");
  });

  test("stays today's required margin where the user has set none", () => {
    expect(posted(undefined, tradeOf(CALL, 1, "150"))).toBeUndefined();
  });
});

describe("past 24 legs", () => {
  test("the trades become one leg for each position, and carry the rest", () => {
    const turns = Array.from({ length: 12 }, () => [
      long("call", 3000, 100, { count: 2 }),
      short("call", 3000, 110, { close: 120 }),
    ]);
    const { book } = afterTrades(position("tse-1403", 3000, turns.flat(), { fees: true }), [
      tradeOf(CALL, -2, "130"),
    ]);
    // The fee is 0.103% of 3,980,000 in all, and 1,030 of it falls on the ten that are left.
    expect(book).toMatchObject({
      trades: [{ side: "long", count: 10, price: "100" }],
      carried: { realised: "180000", fees: "3069" },
    });
  });

  test("every figure stays the same, in a document that can be read back", () => {
    const figures = (strategy) => {
      const { realised, unrealised, fees } = resultOf(strategy);
      const terms = [
        realised,
        unrealised,
        fees,
        ...[0, 2900, 5000].map((price) => profitAt(...parts(strategy), price)),
      ];
      return [...terms.map((term) => Number(term?.value ?? 0)), Number(required(strategy))];
    };
    fc.assert(
      fc.property(anyHeld, fc.boolean(), (any, marked) => {
        const trades = Array.from(
          { length: 25 },
          (_, index) => any.book.trades[index % any.book.trades.length],
        );
        const held = withTrades(marked ? any : withMarket(any, { marks: {} }), trades.slice(0, -1));
        const after = afterTrades(held, trades.slice(-1));
        expect(after.book.trades.length).toBeLessThanOrEqual(5);
        const unfolded = withImpliedVolatilities(withTrades(held, trades), open(held));
        const expected = figures(unfolded).map((value) => expect.closeTo(value, 3));
        expect(figures(after)).toEqual(expected);
        expect(figures(readStrategy(writeStrategy(after)))).toEqual(expected);
      }),
    );
  });

  test("a 25th open position is refused", () => {
    const legs = Array.from({ length: 24 }, (_, index) => long("put", 2000 + 100 * index, 10));
    expect(() => afterTrades(position("tse-1403", 3000, legs), [tradeOf(CALL, 1, "150")])).toThrow(
      "too-many-legs",
    );
  });
});

describe("prices that the user gave", () => {
  const next = { ...CALL, expiry: LATER };

  test("a position without a close is closed at its last trade, not at the model's price", () => {
    const held = position("tse-1403", 3000, [short("call", 3000, 111)]);
    expect(closingTrade(held, open(held)[0]).price).toBe("111");
  });

  test("a roll's new contract is priced at the volatility of the old one", () => {
    // At the money and without interest a price goes with the root of the term: 100 × √(60 ÷ 30).
    const held = position("tse-1403", 3000, [short("call", 3000, 190, { close: 100 })], {
      rate: 0,
      volatility: 0.9,
    });
    expect(openingTrade(held, open(held)[0], next)).toMatchObject({ side: "short", price: "141" });
  });

  test("selling a later month above the model's price shows no gain for that alone", () => {
    const legs = [short("call", 3000, 100), short("put", 3000, 100)];
    const held = position("tse-1403", 3000, legs, { rate: 0, volatility: 0.1 });
    const { book, market } = afterTrades(held, [tradeOf(CALL, 1, "100"), tradeOf(next, -1, "141.42")]);
    // With 30 of its 60 days left the new call is worth 100 again. The put has earned its 100.
    expect(Number(profitAt(book, market, 3000).value) / 1000).toBeCloseTo(41.42 + 100, 0);
  });
});

describe("a held position that is edited", () => {
  // Ten written at 30 and four bought back at 70, now at 100: 4 × −40 and 6 × −70 a share.
  const partlyClosed = position("tse-1403", 3000, [
    short("call", 3000, 30, { count: 10, close: 100 }),
    long("call", 3000, 70, { count: 4 }),
  ]);

  test("a corrected strike takes the closing trade and the price now with it", () => {
    const corrected = withCorrectedTerms(partlyClosed, linkedLegs(partlyClosed, 0), { strike: "3250" });
    expect([counts(corrected), resultOf(corrected).total.value]).toEqual([[["3250", EXPIRY, -6]], "-580000"]);
  });

  test("removing the opening trade leaves no closing trade behind as a position", () => {
    expect(withoutLeg(partlyClosed, 0).book.trades).toEqual([]);
    expect(counts(withoutLeg(partlyClosed, 1))).toEqual([["3000", EXPIRY, -10]]);
  });

  test("a new leg closes nothing", () => {
    const added = withAddedLegs(partlyClosed, [newLeg(partlyClosed, "call")]);
    expect([open(added).length, resultOf(added).realised.value]).toEqual([2, "-160000"]);
  });

  test("planned legs that cancel are not a held position", () => {
    const spread = applyPreset(practice(), startNamed("bull-call-spread"));
    expect(isHeld(withStrike(spread, [1], spread.book.trades[0].instrument.strike))).toBe(false);
  });

  test("on another day a real board keeps its contracts, but not its quotes", () => {
    const other = { ...CALL, strike: "3250" };
    const held = written({
      board: { kind: "market", contracts: [{ ...other, bid: 24, ask: 26, close: 25 }] },
    });
    expect(openingTrade(held, open(held)[0], other).price).toBe("24");
    const later = readStrategy(writeStrategy(withToday(held, { date: "1403/10/10", price: "3600" })));
    expect(rollTargets(later, open(later)[0])).toEqual([other]);
    expect(Number(openingTrade(later, open(later)[0], other).price)).toBeGreaterThanOrEqual(3600 - 3250);
  });

  test("a position in a board's last month can still be rolled later", () => {
    const held = position("tse-1403", 480, [short("call", 500, 30, { expiry: LATER })], {
      board: { kind: "built-in", id: "zob" },
    });
    expect(rollTargets(held, open(held)[0]).some(({ expiry }) => expiry > LATER)).toBe(true);
  });

  test.each([
    ["call", 3700, 70, true],
    ["call", 3700, 700, false],
    ["call", 2900, 0, false],
    // A European put may be worth less than its in-the-money amount.
    ["put", 2000, 950, false],
  ])(
    "a %s at 3,000, with the share at %d and a price now of %d, is implausible: %s",
    (type, price, close, expected) => {
      const held = position("tse-1403", price, [short(type, 3000, 30, { close })]);
      expect(isImplausible(open(held)[0], held.market)).toBe(expected);
    },
  );
});

test("a trade is recorded today on an old file's board, without its quotes or its expired months", () => {
  const contract = (expiry) => ({ type: "call", strike: 2400, size: 1389, expiry, bid: 50, ask: 60 });
  const { market } = readStrategy({
    ...{
      kind: "strategy",
      version: 1,
      rulebook: "tse-1403",
      date: "1404/01/16",
      underlying: { price: 2500 },
      legs: [],
    },
    board: { kind: "market", contracts: [contract("1404/01/27"), contract("1405/11/28")] },
  });
  const today = marketOn(market, "1405/10/05");
  expect(today).toMatchObject({ date: "1405/10/05", rules: { id: "tse-1405" }, board: { prices: "model" } });
  expect(usualContract(today)).toEqual({ type: "call", strike: "2400", size: 1389, expiry: "1405/11/28" });
  expect(usualContract(marketOn(market, "1406/01/20")).expiry > "1406/01/20").toBe(true);
});
