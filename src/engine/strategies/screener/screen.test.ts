import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../../formats/documents/strategy.ts";
import { comparisonFigures, returnsOf } from "../../analysis/index.ts";
import { underlyingBoards } from "../../market/index.ts";
import { RULEBOOKS } from "../../rules/index.ts";
import { boardMarket } from "../board-strategy.ts";
import { PRESETS } from "../catalogue/presets.ts";
import { recognise } from "../catalogue/recognise.ts";
import { riskPaidFor, rowWarnings } from "./risks.ts";
import { symbolsOf } from "./row.ts";
import { screener } from "./screen.ts";
import { SCREENED_IDS } from "./screens.ts";
import { contract, DATE, FAR, NEAR, rowsOf, SMALL_MARKET } from "./testing/boards.ts";
import { rowStrategy, rowWorking } from "./working.ts";

// The brute force below uses no engine code: it restates the rules of 1405 for one lot.

/** Each leg's type, its count, and which of the lot's strikes it takes. */
const SHAPES = {
  "covered-call": [
    ["share", 1],
    ["call", -1, 0],
  ],
  "short-put": [["put", -1, 0]],
  "protective-put": [
    ["share", 1],
    ["put", 1, 0],
  ],
  collar: [
    ["share", 1],
    ["put", 1, 0],
    ["call", -1, 1],
  ],
  conversion: [
    ["share", 1],
    ["put", 1, 0],
    ["call", -1, 0],
  ],
  "long-box": [
    ["call", 1, 0],
    ["put", -1, 0],
    ["call", -1, 1],
    ["put", 1, 1],
  ],
  "bull-call-spread": [
    ["call", 1, 0],
    ["call", -1, 1],
  ],
  "bull-put-spread": [
    ["put", 1, 0],
    ["put", -1, 1],
  ],
  "bear-call-spread": [
    ["call", -1, 0],
    ["call", 1, 1],
  ],
  "bear-put-spread": [
    ["put", -1, 0],
    ["put", 1, 1],
  ],
  "long-straddle": [
    ["call", 1, 0],
    ["put", 1, 0],
  ],
  "long-strangle": [
    ["put", 1, 0],
    ["call", 1, 1],
  ],
  "short-straddle": [
    ["call", -1, 0],
    ["put", -1, 0],
  ],
  "short-strangle": [
    ["put", -1, 0],
    ["call", -1, 1],
  ],
};
const DAYS = { [NEAR]: 30, [FAR]: 90 };

/** Half up, in whole numbers: `rate` is in millionths. */
const charge = (value, rate) => Math.floor((value * rate + 500_000) / 1e6);
const inside = ({ type, strike }, price) => Math.max(type === "call" ? price - strike : strike - price, 0);

function aloneMargin({ type, strike, size, close }, price) {
  const out = Math.max(type === "call" ? strike - price : price - strike, 0);
  const base = (Math.max(2 * price - 10 * out, type === "call" ? price : strike) * size) / 10;
  return (Math.floor(base / 10_000) + 1) * 10_000 + close * size;
}

function marginOf(id, [first, second], price) {
  if (id === "short-put") return aloneMargin(first, price);
  if (id === "bull-put-spread" || id === "bear-call-spread") {
    const written = first.count < 0 ? first : second;
    return Math.min((second.strike - first.strike) * first.size, aloneMargin(written, price));
  }
  if (id !== "short-straddle" && id !== "short-strangle") return 0;
  const [larger, other] = [first, second].sort((a, b) => aloneMargin(b, price) - aloneMargin(a, price));
  return aloneMargin(larger, price) + other.close * other.size;
}

function figuresOf(id, options, hasShares, fees) {
  const [{ underlying, underlyingPrice, size, expiry }] = options;
  const price = Number(underlyingPrice);
  const isFund = underlying === "اهرم";
  const shares = hasShares ? size : 0;
  const tradeFees = options.reduce(
    (sum, { premium }) => sum + charge(premium * size, 1030),
    charge(shares * price, isFund ? 2320 : 3712),
  );
  const cost = options.reduce(
    (sum, { count, premium }) => sum + count * premium * size,
    shares * price + (fees ? tradeFees : 0),
  );
  const at = (final) =>
    options.reduce((sum, leg) => sum + leg.count * inside(leg, final) * size, shares * final - cost);
  const exerciseCosts = (final) =>
    options
      .filter((leg) => fees && inside(leg, final) > 0)
      .reduce((sum, { type, count, strike }) => {
        const delivers = (type === "call") === count < 0;
        return sum + charge(strike * size, 500) + (delivers && !isFund ? charge(strike * size, 5000) : 0);
      }, 0);
  const margin = marginOf(id, options, price);
  const capital = cost + (id === "short-put" ? options[0].strike * size : margin);
  const result = at(price) - exerciseCosts(price);
  const grid = Array.from({ length: 3 * price }, (_, final) => final);
  const lowest = (of) => grid.reduce((least, final) => Math.min(least, of(final)), Infinity);
  const [worst, netWorst] = [lowest(at), lowest((final) => at(final) - exerciseCosts(final))];
  const sizes = options.map(({ count, bidSize, askSize }) => (count > 0 ? askSize : bidSize));
  return {
    days: DAYS[expiry],
    cost,
    margin,
    capital,
    result,
    yearlyReturn: capital > 0 ? expect.closeTo(((result / capital) * 365) / DAYS[expiry], 9) : null,
    worstLoss: at(1e9) < at(1e8) ? Infinity : 0 - (worst >= 0 && netWorst < 0 ? netWorst : worst),
    lots: sizes.includes(null) ? null : Math.min(...sizes),
    breakEvens: grid
      .filter(
        (final) =>
          at(final) * at(final + 1) < 0 || (at(final) === 0 && (at(final - 1) !== 0 || at(final + 1) !== 0)),
      )
      .map((final) =>
        expect.closeTo(final + (at(final) === 0 ? 0 : at(final) / (at(final) - at(final + 1))), 6),
      ),
  };
}

/** Every tuple of contracts that has the strategy's shape and the quotes that it needs. */
function bruteForce(id, fees) {
  const legs = SHAPES[id].filter(([type]) => type !== "share");
  const tuples = legs.reduce(
    (partial, [type, count, slot]) =>
      partial.flatMap((chosen) =>
        SMALL_MARKET.filter(
          (one) => one.type === type && one.expiry > DATE && (count > 0 ? one.ask : one.bid),
        )
          .map((one) => {
            const premium = Number(count > 0 ? one.ask : one.bid);
            return {
              ...one,
              count,
              slot,
              premium,
              strike: Number(one.strike),
              close: Number(one.close ?? premium),
            };
          })
          .filter((one) =>
            chosen.every(
              (other) =>
                ["underlying", "expiry", "size"].every((field) => other[field] === one[field]) &&
                Math.sign(one.strike - other.strike) === Math.sign(one.slot - other.slot),
            ),
          )
          .map((one) => [...chosen, one]),
      ),
    [[]],
  );
  return Object.fromEntries(
    tuples.map((options) => [
      options.map(({ symbol }) => symbol).join(),
      figuresOf(id, options, legs.length < SHAPES[id].length, fees),
    ]),
  );
}

describe.each([true, false])("with fees %s", (fees) => {
  test.each(SCREENED_IDS)("%s equals a brute force", (id) => {
    const expected = bruteForce(id, fees);
    const rows = rowsOf(SMALL_MARKET, id, { fees });
    expect(Object.keys(expected).length).toBeGreaterThan(3);
    expect(rows.map((row) => symbolsOf(row).join()).sort()).toEqual(Object.keys(expected).sort());
    expect(Object.fromEntries(rows.map((row) => [symbolsOf(row).join(), row]))).toMatchObject(expected);
  });
});

const quote = fc.option(fc.integer({ min: 1, max: 700 }), { freq: 8 });
const anyMarket = fc.record({
  venue: fc.constantFrom(
    { date: "1395/10/01", expiry: "1395/11/25", underlying: "خودرو", size: 10_000 },
    { date: "1402/03/01", expiry: "1402/04/14", underlying: "خودرو", size: 1000 },
    { date: DATE, expiry: FAR, underlying: "آتی طلا", size: 1000, goods: "other", onFutures: true },
    { date: DATE, expiry: FAR, underlying: "شمش طلا", size: 1, goods: "other" },
    { date: "1403/08/22", expiry: "1403/10/05", underlying: "خودرو", size: 1354 },
    { date: DATE, expiry: NEAR, underlying: "خودرو", size: 1000 },
    { date: DATE, expiry: FAR, underlying: "اهرم", size: 1000 },
    {
      date: "1401/09/01",
      expiry: "1401/10/20",
      underlying: "زعفران نگین",
      size: 100,
      goods: "saffron",
      onFutures: true,
    },
    { date: DATE, expiry: FAR, underlying: "صندوق طلا", size: 10, goods: "other" },
  ),
  price: fc.oneof(fc.integer({ min: 1800, max: 2700 }), fc.constant(2200)),
  quotes: fc.array(fc.record({ bid: quote, ask: quote, close: quote }), { minLength: 6, maxLength: 6 }),
  charged: fc.boolean(),
  atClose: fc.boolean(),
});

test("each row's figures equal the builder's, under every rulebook and at any quotes", () => {
  let compared = 0;
  const rulebooks = new Set();
  const property = fc.property(
    anyMarket,
    ({ venue: { date, goods, onFutures = false, ...terms }, price, quotes, charged, atClose }) => {
      const contracts = quotes.map((prices, index) => {
        const [bid, ask, close] = ["bid", "ask", "close"].map(
          (name) => prices[name] && prices[name] * (onFutures ? terms.size : 1),
        );
        return contract(index % 2 ? "put" : "call", 2000 + 200 * (index >> 1), bid, ask, {
          ...terms,
          close: close && String(close),
          underlyingPrice: String(price),
          ...(goods && { ime: { goods, onFutures, date: null, margin: null } }),
        });
      });
      const [board] = underlyingBoards(contracts, date);
      const screen = screener([board], { fees: { tse: { charged }, ime: { charged } }, atClose });
      const market = boardMarket(board, board.price, terms.expiry, 0.3);
      for (const preset of PRESETS.filter(
        ({ id }) => SCREENED_IDS.includes(id) || id === "long-call-butterfly",
      )) {
        for (const row of screen(preset)) {
          compared++;
          rulebooks.add(board.rules);
          // The builder receives the position as a document.
          const opened = readStrategy(writeStrategy(rowStrategy(row, market, { charged })));
          const { cost, margin, maxLoss, breakEvens, turned } = comparisonFigures(opened.book, opened.market);
          const near = ({ value }) => expect.closeTo(Number(value), 3);
          const worst = charged && turned.worst ? { value: -turned.worst.value } : maxLoss.term;
          expect(recognise(opened, PRESETS)).toBe(preset);
          expect(row).toMatchObject({
            cost: near(cost),
            margin: near(margin),
            breakEvens: breakEvens.map(near),
            worstLoss: maxLoss.unlimited ? Infinity : near(worst),
          });

          const working = rowWorking(row, opened);
          for (const name of ["capital", "result", "cushion", "breakEvenMove", "worstLossShare"])
            if (working[name]) expect(row[name], name).toEqual(near(working[name]));
          if (working.lots && SCREENED_IDS.includes(preset.id)) expect(row.lots).toEqual(near(working.lots));
          expect(row.periodReturn).toEqual(working.period ? near(working.period) : null);

          // The builder's return tab always counts fees.
          if (!charged || row.capital <= 0) continue;
          const returns = returnsOf(opened.book, opened.market);
          const unchanged = returns.cashBacked ?? returns.outcomes.find(({ name }) => name === "unchanged");
          expect(row.capital).toEqual(near((returns.cashBacked ?? returns).capital));
          expect(row.periodReturn).toEqual(near(unchanged.period));
          if (unchanged.yearly) expect(row.yearlyReturn).toEqual(near(unchanged.yearly));
        }
      }
    },
  );
  fc.assert(property, { numRuns: 60 });
  expect(rulebooks).toEqual(new Set(RULEBOOKS));
  expect(compared).toBeGreaterThan(1000);
}, 60_000);

describe("one covered call at 2,427, written at 401 on a strike of 2,400", () => {
  const written = (more) => [
    contract("call", 2400, 401, 590, { underlyingPrice: "2427", bidSize: 100, ...more }),
  ];

  test("keeps the premium less what is in the money, and takes a fall of the premium", () => {
    const [row] = rowsOf(written(), "covered-call", { fees: false });
    expect(row).toMatchObject({
      result: 374_000,
      capital: 2_026_000,
      breakEvens: [2026],
      headroom: Infinity,
      lots: 100,
    });
    expect(row.cushion).toBeCloseTo(401 / 2427, 12);
    expect(riskPaidFor(row, 0.3)).toBe("fall");
    // 18.5% in 30 days is under what a rate of 300% gives.
    expect(riskPaidFor(row, 3)).toBeUndefined();
  });

  test("names a queue, a wide spread and a size that was assumed", () => {
    const [row] = rowsOf(written({ underlyingDay: { queue: "buy" }, sizeAssumed: true }), "covered-call");
    expect(rowWarnings(row)).toEqual(["buy-queue", "wide-spread", "assumed-size"]);
  });

  test("has no row on its expiry day, without a bid, or without the share's price", () => {
    for (const change of [{ expiry: DATE }, { bid: null }, { underlyingPrice: null }])
      expect(rowsOf(written(change), "covered-call")).toEqual([]);
  });

  test("takes the close only when asked, and then knows no size", () => {
    const [row] = rowsOf(written({ bid: null, close: "500" }), "covered-call", {
      fees: false,
      atClose: true,
    });
    expect(row).toMatchObject({ capital: 1_927_000, lots: null });
    expect(rowWarnings(row)).toContain("close");
  });
});

test("a conversion that only the costs of exercise turn into a loss is not called lossless", () => {
  const quotes = [contract("call", 2000, 320, 330), contract("put", 2000, 90, 100)].map((one) => ({
    ...one,
    underlyingPrice: "2205",
  }));
  // It locks in 15,000, less trading fees of 8,185, 330 and 103, and then 1,000 and 10,000 on delivery.
  expect(rowsOf(quotes, "conversion")).toMatchObject([{ result: -4618, worstLoss: 4618, cushion: null }]);
  const [free] = rowsOf(quotes, "conversion", { fees: false });
  expect(free).toMatchObject({ result: 15_000, worstLoss: -15_000, cushion: 1, breakEvens: [] });
  // 15,000 on 1,985,000 in 30 days is about 9% a year.
  expect([riskPaidFor(free, 0.08), riskPaidFor(free, 0.1)]).toEqual(["execution", "interest"]);
});

test("a return says on which side its risk lies", () => {
  const riskOf = (id, ...symbols) => {
    const row = rowNamed(id, ...symbols);
    return [riskPaidFor(row, 0.3), row.cushion, row.headroom];
  };
  const share = (rials) => expect.closeTo(rials / 2450, 9);
  // A credit of 95 − 48 above 2,600, and of 178 + 72 around 2,400, at a price of 2,450.
  expect(riskOf("bear-call-spread", "خودرو-call-2600-near", "خودرو-call-2800-near")).toEqual([
    "rise",
    1,
    share(197),
  ]);
  expect(riskOf("short-straddle", "خودرو-call-2400-near", "خودرو-put-2400-near")).toEqual([
    "move",
    share(300),
    share(200),
  ]);
  expect(riskOf("long-straddle", "خودرو-call-2400-near", "خودرو-put-2400-near")).toEqual([
    undefined,
    null,
    null,
  ]);
});

const rowNamed = (id, ...symbols) =>
  rowsOf(SMALL_MARKET, id, { fees: false }).find((row) => symbolsOf(row).join() === symbols.join());

test("a bought straddle is measured to its farther break-even, and a written one to its nearer", () => {
  // At 2,450: bought for 331 + 19 on a strike of 2,200, or written for 318 + 14.
  const symbols = ["خودرو-call-2200-near", "خودرو-put-2200-near"];
  expect(rowNamed("long-straddle", ...symbols).breakEvenMove).toBeCloseTo((2450 - 1850) / 2450, 12);
  expect(rowNamed("short-straddle", ...symbols).breakEvenMove).toBeCloseTo((2532 - 2450) / 2450, 12);
});

test("a spread in the money warns of its delivery, which shares or cash provide for elsewhere", () => {
  const warns = (...named) => rowWarnings(rowNamed(...named)).includes("delivery");
  expect(warns("bull-call-spread", "خودرو-call-2400-near", "خودرو-call-2600-near")).toBe(true);
  expect(warns("bear-call-spread", "خودرو-call-2600-near", "خودرو-call-2800-near")).toBe(false);
  expect(warns("covered-call", "خودرو-call-2400-near")).toBe(false);
  expect(warns("short-put", "خودرو-put-2600-near")).toBe(false);
});
