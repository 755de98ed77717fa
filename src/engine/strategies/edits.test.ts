import { describe, expect, test } from "vitest";
import { writeStrategy } from "../../formats/documents/strategy.ts";
import { priceWindow } from "../analysis/index.ts";
import { long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { BUILT_IN_BOARDS, practiceMarket } from "../market/index.ts";
import { NO_FEES } from "../rules/index.ts";
import { movedToBoard, opened } from "./board-changes.ts";
import { PRESETS } from "./catalogue/presets.ts";
import { recognise } from "./catalogue/recognise.ts";
import {
  newLeg,
  requoted,
  reversed,
  withContractMark,
  withMarket,
  withoutLeg,
  withSide,
  withTerms,
  withTypedPrice,
} from "./edits.ts";
import { withNamedLeg } from "./named-leg.ts";
import { emptyStrategy, withLegs } from "./strategy.ts";
import {
  betweenStrikes,
  neighbouringStrikes,
  strikeGroups,
  strikeStops,
  withStrike,
} from "./strike-moves.ts";

const board = (id) => emptyStrategy(BUILT_IN_BOARDS.find((built) => built.id === id).market, NO_FEES);
// With no volatility and no rate the model's price is the intrinsic value, and at least one tick.
const straddle = withMarket(opened(board("zob")), { volatility: 0, rate: 0 });
const legsOf = (strategy) => writeStrategy(strategy).legs;
const premiums = (strategy) => legsOf(strategy).map((leg) => leg.premium);
const terms = (strategy) => legsOf(strategy).map(({ side, type, strike }) => `${side} ${type} ${strike}`);

const listed = (strike, prices) => ({ type: "call", strike, size: 1000, expiry: "1403/10/26", ...prices });
const listing = (contracts) => withMarket(board("zob"), { board: { kind: "market", contracts } });
const CALLS = [
  listed("400", { bid: "90", ask: "96", close: "93" }),
  listed("500", {}),
  listed("540", { size: 1389, close: "12" }),
];
const market = listing(CALLS);
const withNew = (strategy, type) => withLegs(strategy, [newLeg(strategy, type)]);
const first = (strategy) => legsOf(strategy)[0];
const named = (contract) => withNamedLeg(straddle, contract, (other) => emptyStrategy(other, NO_FEES));

describe("premiums", () => {
  test("follow the model until one is typed, and again when asked to", () => {
    expect(premiums(straddle)).toEqual(["1", "20"]);
    const typed = withTypedPrice(straddle, 1, "33");
    const moved = withMarket(typed, { price: "550" });
    expect(premiums(moved)).toEqual(["50", "33"]);
    expect(premiums(withStrike(moved, [0, 1], "400"))).toEqual(["150", "33"]);
    expect(legsOf(requoted(moved, 1))[1]).toMatchObject({ premium: "1", priceSource: "model" });
  });

  test("on a market board come from the side that one would trade with", () => {
    const bought = withTerms(withNew(market, "call"), 0, { strike: "400" });
    expect(first(bought)).toMatchObject({ premium: "96", priceSource: "ask", size: 1000 });
    expect(first(withSide(bought, 0, "short"))).toMatchObject({ premium: "90", priceSource: "bid" });
    expect(first(withTerms(bought, 0, { strike: "540" }))).toMatchObject({ premium: "12", size: 1389 });
  });

  test("a leg takes the size of its own listed contract, not of one that shares its strike", () => {
    const others = [{ type: "put" }, { expiry: "1403/11/24" }].map((terms) => listed("540", terms));
    const mixed = listing([...others, ...CALLS]);
    const usual = withTerms(withMarket(withNew(market, "call"), { board: mixed.market.board }), 0, {
      strike: "400",
    });
    expect([first(usual).size, first(withTerms(usual, 0, { strike: "540" })).size]).toEqual([1000, 1389]);
  });

  test("a new leg is the nearest that has a price, or else the nearest at the model's", () => {
    expect(first(withNew(market, "call"))).toMatchObject({ strike: "540", priceSource: "close" });
    const unpriced = listing([listed("400"), listed("500")]);
    expect(first(withNew(unpriced, "call"))).toMatchObject({ strike: "500", priceSource: "model" });
  });

  test("the underlying takes a typed price too", () => {
    const typed = first(withTypedPrice(withNew(straddle, "underlying"), 0, "470"));
    expect(typed).toEqual({ type: "underlying", side: "long", count: 1000, price: "470" });
  });

  test("a typed close stays with its contract", () => {
    const held = withContractMark(withTypedPrice(straddle, 0, "30"), straddle.book.trades[0].instrument, {
      close: "35",
    });
    expect(first(withSide(held, 0, "short")).close).toBe("35");
    expect(first(withTerms(held, 0, { strike: "600" })).close).toBeUndefined();
  });
});

describe("strikes", () => {
  test("legs on one strike move together, to listed strikes", () => {
    expect(strikeGroups(straddle)).toEqual([[0, 1]]);
    expect(strikeStops(straddle, [0, 1])).toEqual([
      "200",
      "300",
      "400",
      "500",
      "600",
      "700",
      "800",
      "900",
      "1000",
    ]);
    expect(premiums(betweenStrikes(straddle, [0, 1], 453))).toEqual(["27", "1"]);
  });

  test("an unpriced contract is no stop", () => {
    expect(strikeStops(withNew(market, "call"), [0])).toEqual(["400", "540"]);
  });

  test("an absurd one is refused", () => {
    expect(first(withTerms(straddle, 0, { strike: "480000" })).strike).toBe("480000");
    expect(() => withTerms(straddle, 0, { strike: "480001" })).toThrow("strike-absurd");
  });

  test("the chart of a still price reaches a tenth to each side of it, and a little more", () => {
    const { min, max } = priceWindow(...parts(withLegs(straddle, [])));
    expect([min < 432, min > 400, (min + max) / 2]).toEqual([true, true, expect.closeTo(480, 9)]);
  });

  test("the chart leaves room to drag to the next one, and leaves off a far landmark", () => {
    const { min, max } = priceWindow(...parts(straddle), neighbouringStrikes(straddle), [650, 50_000]);
    expect([min < 400, max > 650, max < 1000]).toEqual([true, true, true]);
  });
});

describe("boards", () => {
  test("a start is carried to another board", () => {
    expect(terms(movedToBoard(reversed(straddle), board("saffron")))).toEqual([
      "short call 410000",
      "short put 410000",
    ]);
  });

  test("a practice board expires on a working day and lists the ladder", () => {
    // 31 days on is a Thursday.
    const terms = { underlying: { name: "من" }, price: "33000", date: "1403/09/26", volatility: 0, rate: 0 };
    const empty = emptyStrategy(practiceMarket(terms, 31), NO_FEES);
    expect(writeStrategy(empty)).toMatchObject({ rulebook: "tse-1403", fees: false, volatility: 0, rate: 0 });
    expect(first(opened(empty))).toMatchObject({ strike: "34000", expiry: "1403/10/29" });
  });

  test.each([
    ["ذوب", "1403/09/26", false],
    ["ذوب", "1403/09/25", true],
    ["خودرو", "1403/10/26", true],
  ])("a contract on %s that expires on %s starts afresh: %s", (underlying, expiry, afresh) => {
    expect(named({ type: "put", strike: "400", underlying, expiry }).afresh).toBe(afresh);
  });

  test("a named contract joins its own underlying, and starts afresh on another", () => {
    const own = named({
      type: "put",
      strike: "400",
      underlying: "ذوب",
      expiry: "1403/10/26",
    });
    expect([own.afresh, terms(own.strategy)[2]]).toEqual([false, "long put 400"]);

    const saffron = named({ type: "call", strike: "380000" });
    expect({ ...saffron, strategy: writeStrategy(saffron.strategy) }).toMatchObject({
      afresh: true,
      strategy: { rulebook: "ime-saffron-1401", legs: [{ size: 100, expiry: "1401/10/20" }] },
    });

    const unknown = named({
      type: "call",
      strike: "20000",
      underlying: "اهرم",
      expiry: "1402/08/30",
    });
    expect(writeStrategy(unknown.strategy)).toMatchObject({
      rulebook: "tse-1401",
      underlying: { name: "اهرم" },
      legs: [{ strike: "20000", expiry: "1402/08/30" }],
    });
  });
});

describe("marks", () => {
  const held = position("tse-1403", 500, [long("call", 500, 30, { close: 35, volatility: 0.7 })]);
  const id = (strike, size = 1000) => `call-${strike}-${size}-1403/10/26`;

  test("a moved leg takes its volatility along, and its close only to another size", () => {
    expect(withTerms(held, 0, { strike: "600" }).market.marks).toEqual({ [id(600)]: { volatility: 0.7 } });
    expect(withTerms(held, 0, { size: 1389 }).market.marks).toEqual({
      [id(500, 1389)]: { close: "35", volatility: 0.7 },
    });
  });

  test("a leg that joins a series takes its mark, and one that leaves a series leaves the mark to the rest", () => {
    const two = position("tse-1403", 500, [
      long("call", 500, 30, { close: 35 }),
      long("call", 600, 5, { close: 4 }),
    ]);
    const joined = withTerms(two, 1, { strike: "500" });
    expect(joined.market.marks).toEqual({ [id(500)]: { close: "35" } });
    expect(legsOf(withTerms(joined, 1, { strike: "700" })).map(({ close }) => close)).toEqual([
      "35",
      undefined,
    ]);
  });

  test("a removed leg leaves no mark behind", () => {
    expect(withoutLeg(held, 0).market.marks).toEqual({});
  });
});

describe("a closed series", () => {
  const closedOn = (expiry) =>
    position("tse-1403", 500, [
      long("call", 400, 90, { expiry }),
      long("put", 500, 20),
      short("call", 400, 110, { expiry }),
    ]);

  test("goes whole with either of its legs once it has expired", () => {
    for (const index of [0, 2])
      expect(terms(withoutLeg(closedOn("1403/09/25"), index))).toEqual(["long put 500"]);
  });

  test("opens again when one leg is removed before then", () => {
    expect(terms(withoutLeg(closedOn("1403/09/26"), 2))).toEqual(["long call 400", "long put 500"]);
  });

  test("is in no strike group, name or reversal", () => {
    const held = closedOn("1403/10/26");
    expect(strikeGroups(held)).toEqual([[1]]);
    expect(recognise(held, PRESETS).id).toBe("long-put");
    expect(terms(reversed(held))).toEqual(["short put 500"]);
  });

  test("stays behind when an open one on its strike moves, while a partly closed one moves whole", () => {
    const held = position("tse-1403", 500, [
      long("call", 500, 30),
      long("put", 500, 20, { count: 3 }),
      short("call", 500, 40),
      short("put", 500, 25),
    ]);
    expect(strikeGroups(held)).toEqual([[1, 3]]);
    expect(legsOf(withStrike(held, [1, 3], "400")).map(({ strike }) => strike)).toEqual([
      "500",
      "400",
      "500",
      "400",
    ]);
  });
});

test.each([
  ["written calls", [short("call", 3000, 100, { count: 5 }), short("call", 3250, 50, { count: 2 })], 7000],
  ["calls that are partly covered", [shares(2000), short("call", 3000, 100, { count: 5 })], 3000],
  ["bought puts", [long("put", 3000, 100, { count: 4 })], 4000],
  ["calls that are covered already", [shares(5000), short("call", 3000, 100, { count: 5 })], 1000],
  ["bought calls", [long("call", 3000, 100, { count: 5 })], 1000],
])("new shares beside %s", (_, legs, count) => {
  expect(newLeg(position("tse-1403", 3000, legs), "underlying").trade.count).toBe(count);
});

test("new futures cover written calls one for one", () => {
  const calls = position("ime-saffron-1401", 410_000, [short("call", 410_000, 1_000_000, { count: 3 })]);
  expect(newLeg(calls, "underlying").trade.count).toBe(3);
});
