import { describe, expect, test } from "vitest";
import { analyze, capitalOf, chanceOfProfit, curveOf, profileOf } from "../../analysis/index.ts";
import { LATER, practice } from "../../analysis/testing/positions.ts";
import { UNDERLYING } from "../../instruments/index.ts";
import { EXPIRY, parts } from "../../margin/testing/positions.ts";
import { listingOn } from "../../market/index.ts";
import { isOption } from "../../portfolio/index.ts";
import { modelPremium } from "../../pricing/index.ts";
import { sellsUnderlying } from "../catalogue/preset.ts";
import { PRESETS } from "../catalogue/presets.ts";
import { recognise } from "../catalogue/recognise.ts";
import { withMarket } from "../edits.ts";
import { quoteTrade } from "../quoted-trades.ts";
import { withLegs } from "../strategy.ts";
import { distinct } from "./distinct.ts";
import { findStrategies } from "./find.ts";
import { firstQuery, RETURN_WEIGHTS } from "./query.ts";

const STRIKES = [10_000, 11_000, 12_000, 13_000, 15_000];

/** Two months with a smile and a spread. One put has no bid, and one call only a close. */
function smallBoard(more) {
  const base = practice(more);
  const contracts = [EXPIRY, LATER].flatMap((expiry) =>
    STRIKES.flatMap((strike) =>
      ["call", "put"].map((type) => {
        const terms = {
          type,
          strike: String(strike),
          size: base.market.rules.exchange === "ime" ? 100 : 1000,
          expiry,
        };
        const close = Number(
          modelPremium(terms, { ...base.market, volatility: 0.45 + Math.abs(strike - 12_000) / 30_000 }),
        );
        return { ...terms, close, bid: Math.floor(close * 0.99), ask: Math.ceil(close * 1.01) };
      }),
    ),
  );
  contracts[1].bid = undefined;
  Object.assign(contracts[16], { bid: undefined, ask: undefined });
  return practice({ ...more, board: { kind: "market", contracts } });
}

function* tuples(length) {
  if (length === 0) yield [];
  else
    for (const rest of tuples(length - 1))
      for (const strike of STRIKES) if (rest.every((lower) => lower < strike)) yield [...rest, strike];
}

/** Every placing as a real position, judged by the builder's own exact analysis. */
function bruteForce(board, query) {
  const futures = board.market.rules.exchange === "ime";
  const found = [];
  for (const preset of PRESETS.filter((preset) => futures || !sellsUnderlying(preset))) {
    for (const near of [EXPIRY, LATER].filter((expiry) => expiry >= query.on)) {
      for (const strikes of tuples(preset.rungs.length)) {
        const legs = preset.legs.map(({ type, ratio, slot, later }) => {
          const [side, count] = [ratio > 0 ? "long" : "short", Math.abs(ratio)];
          if (type === "underlying") return quoteTrade(board.market, UNDERLYING, side, futures ? 1 : 1000);
          return quoteTrade(
            board.market,
            { type, strike: String(strikes[slot]), size: futures ? 100 : 1000, expiry: later ? LATER : near },
            side,
            count,
          );
        });
        const strategy = withLegs(board, legs);
        if (
          legs.some(({ trade }) => isOption(trade) && trade.priceSource === "close") ||
          !recognise(strategy, [preset])
        )
          continue;
        const prices = Array.from(
          { length: 9 },
          (_, step) => Number(query.low) + (step * (query.high - query.low)) / 8,
        );
        const mean = prices.map(curveOf(profileOf(...parts(strategy), query.on))).reduce((a, b) => a + b) / 9;
        const capital = Number(capitalOf(...parts(strategy)).value);
        if (mean <= 0 || capital <= 0 || capital > Number(query.budget)) continue;
        const { maxLoss, maxProfit, regions } = analyze(...parts(strategy));
        const atTarget = maxProfit.unlimited ? mean : Math.min(mean, Number(maxProfit.term.value));
        if (atTarget <= 0) continue;
        if (maxLoss.unlimited ? !query.unlimitedLoss : Number(maxLoss.term.value) > Number(query.worstLoss))
          continue;
        found.push({
          id: preset.id,
          sound: legs.every(({ trade }) => !isOption(trade) || listingOn(board.market, trade.instrument).bid),
          chance: Number(chanceOfProfit(...parts(strategy), regions).value),
          gain: atTarget / capital,
        });
      }
    }
  }
  return found;
}

const QUERY = { low: "13000", high: "13000", on: EXPIRY, budget: "20000000", worstLoss: "1500000" };

describe.each([
  ["a rise, with a limit on the loss", {}, QUERY],
  [
    "a range before expiry, under the offsets of 1405",
    { rulebook: "tse-1405" },
    { low: "11500", high: "12500", on: "1403/10/20", budget: "6000000", unlimitedLoss: true },
  ],
  [
    "a fall in futures",
    { rulebook: "ime-saffron-1401" },
    { ...QUERY, low: "10500", high: "11000", worstLoss: "200000" },
  ],
  ["the later month, with fees", { fees: true }, { ...QUERY, on: "1403/11/01", worstLoss: "12500000" }],
])("%s", (_, more, query) => {
  const board = smallBoard(more);
  const { rankings } = findStrategies(board, query, PRESETS);

  test("the finder's best of each preset equals a brute-force search's, in the same order", () => {
    const placings = bruteForce(board, query);
    // The put without a bid is used only by a preset that has no sound placing.
    const all = placings.filter(
      ({ id, sound }) => sound || !placings.some((one) => one.id === id && one.sound),
    );
    expect(new Set(all.map(({ id }) => id)).size).toBeGreaterThan(15);
    RETURN_WEIGHTS.forEach((weight, rank) => {
      const merit = (chance, gain) => chance ** (1 - weight) * gain ** weight;
      const best = new Map();
      for (const { id, chance, gain } of all) best.set(id, Math.max(best.get(id) ?? 0, merit(chance, gain)));
      const found = rankings[rank].map(({ id, chance, targetReturn }) => [id, merit(chance, targetReturn)]);
      // The search leaves fees unrounded, which moves a lot's figures by under a rial each.
      const digits = board.book.fees.charged ? 3 : 7;
      expect(Object.fromEntries(found)).toEqual(
        Object.fromEntries([...best].map(([id, value]) => [id, expect.closeTo(value, digits)])),
      );
      expect(found[0][1]).toBeCloseTo(
        Math.max(...all.filter(({ sound }) => sound).map(({ chance, gain }) => merit(chance, gain))),
        digits,
      );
    });
  });

  test("each result fills the budget or the accepted loss, and passes neither", () => {
    for (const { legs, capital } of rankings[2]) {
      const strategy = withLegs(board, legs);
      const lots = Math.min(...strategy.book.trades.filter(isOption).map(({ count }) => count));
      const used = Math.max(
        Number(capitalOf(...parts(strategy)).value) / Number(query.budget),
        query.worstLoss
          ? Number(analyze(...parts(strategy)).maxLoss.term.value) / Number(query.worstLoss)
          : 0,
      );
      expect(Math.abs(capital - Number(capitalOf(...parts(strategy)).value))).toBeLessThan(2);
      expect(used).toBeLessThanOrEqual(1);
      expect((used * (lots + 1)) / lots).toBeGreaterThan(0.999);
    }
  });
});

test("a bad query or a board without prices names its cause", () => {
  const board = smallBoard({});
  const stripped = (...fields) =>
    withMarket(board, {
      board: {
        kind: "market",
        contracts: board.market.board.contracts.map((contract) => ({
          ...contract,
          ...Object.fromEntries(fields.map((field) => [field, undefined])),
        })),
      },
    });
  const find = (strategy, more) => () => findStrategies(strategy, { ...QUERY, ...more }, PRESETS);
  expect(find(board, { on: "1403/11/27" })).toThrow("date-past-expiry");
  expect(find(board, { on: "1403/09/25" })).toThrow("date-before-today");
  expect(find(board, { low: "14000" })).toThrow("range-reversed");
  expect(find(stripped("bid", "ask"))).toThrow("board-unquoted");
  expect(find(stripped("bid", "ask", "close"))).toThrow("board-unpriced");
  expect(find(stripped("bid", "ask"), { atClose: true })().rankings[0].length).toBeGreaterThan(0);
  expect(find(board, { budget: "1" })().rankings[0]).toEqual([]);
});

const LONG_CALL = PRESETS.filter(({ id }) => id === "long-call");

test("a budget that just meets a position's capital is enough", () => {
  const contracts = [{ type: "call", strike: "12000", size: 1000, expiry: EXPIRY, ask: "700" }];
  const board = practice({ board: { kind: "market", contracts } });
  const found = (budget) => findStrategies(board, { ...QUERY, budget }, LONG_CALL).rankings[0];
  expect(found("700000")).toMatchObject([
    { capital: 700_000, atTarget: 300_000, legs: [{ trade: { count: 1 } }] },
  ]);
  expect(findStrategies(board, QUERY, [...LONG_CALL, ...LONG_CALL]).searched).toBe(2);
  expect(found("699999")).toEqual([]);
});

test("a box is not credited with more than it can pay, however its legs' volatilities differ", () => {
  const quote = (type, strike, price) => ({
    type,
    strike,
    size: 1000,
    expiry: LATER,
    bid: price,
    ask: price,
  });
  const contracts = [
    quote("call", "12000", "800"),
    quote("put", "12000", "1200"),
    quote("call", "14000", "250"),
    quote("put", "14000", "2350"),
  ];
  const board = practice({ board: { kind: "market", contracts } });
  const box = PRESETS.filter(({ id }) => id === "long-box");
  const [found] = findStrategies(board, { ...QUERY, low: "14000", high: "14000", budget: "10000000" }, box)
    .rankings[0];
  expect(curveOf(profileOf(...parts(withLegs(board, found.legs)), QUERY.on))(14_000)).toBeGreaterThan(
    300_000,
  );
  // It costs 800 − 1,200 − 250 + 2,350 a share, and pays 2,000.
  expect(found.atTarget).toBeCloseTo(300_000, 4);
});

test("the first query is a rise by the nearest expiry, on a round budget for two contracts' worth", () => {
  // 50% a year is 14.33% in 30 days, and two contracts are worth 8,000,000.
  expect(firstQuery(practice({ underlying: { price: 4000 } }))).toEqual({
    low: "4620",
    high: "4620",
    on: EXPIRY,
    budget: "10000000",
    worstLoss: "5000000",
  });
});

test("a board that has no market is searched at the model's prices", () => {
  const [best] = findStrategies(practice(), QUERY, LONG_CALL).rankings[0];
  expect(best.legs).toMatchObject([{ trade: { instrument: { type: "call" }, priceSource: "model" } }]);
});

test("a result that only pads a better one with a far leg is left out", () => {
  const put = (side, strike) => ({
    trade: { side, instrument: { type: "put", strike, size: 1000, expiry: EXPIRY } },
  });
  const ranking = [
    { id: "short-put", legs: [put("short", "600")], chance: 0.48, targetReturn: 0.81 },
    { id: "padded", legs: [put("long", "200"), put("short", "600")], chance: 0.475, targetReturn: 0.79 },
    { id: "other-side", legs: [put("long", "600")], chance: 0.47, targetReturn: 0.79 },
    { id: "other-strike", legs: [put("short", "700")], chance: 0.47, targetReturn: 0.78 },
    {
      id: "really-hedged",
      legs: [put("long", "500"), put("short", "600")],
      chance: 0.35,
      targetReturn: 0.78,
    },
  ];
  expect(distinct(ranking).map(({ id }) => id)).toEqual([
    "short-put",
    "other-side",
    "other-strike",
    "really-hedged",
  ]);
});
