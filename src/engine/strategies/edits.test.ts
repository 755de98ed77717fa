import { describe, expect, test } from "vitest";
import { priceWindow } from "../analysis/index.ts";
import { BUILT_IN_BOARDS } from "../market/index.ts";
import { movedToBoard, opened, practiceBoard } from "./board-changes.ts";
import { emptyStrategy } from "./catalogue/apply.ts";
import {
  newLeg,
  repriced,
  requoted,
  reversed,
  withLeg,
  withSide,
  withTerms,
  withTypedPrice,
} from "./edits.ts";
import { withNamedLeg } from "./named-leg.ts";
import { betweenStrikes, strikeGroups, strikeStops, withStrike } from "./strike-moves.ts";

const board = (id) => emptyStrategy(BUILT_IN_BOARDS.find((built) => built.id === id));
// With no volatility and no rate the model's price is the intrinsic value, and at least one tick.
const straddle = repriced({ ...opened(board("zob")), volatility: 0, rate: 0 });
const premiums = ({ legs }) => legs.map((leg) => leg.premium);
const terms = ({ legs }) => legs.map(({ side, type, strike }) => `${side} ${type} ${strike}`);

const listed = (strike, prices) => ({ type: "call", strike, size: 1000, expiry: "1403/10/26", ...prices });
const market = {
  ...board("zob"),
  board: {
    kind: "market",
    contracts: [
      listed("400", { bid: "90", ask: "96", close: "93" }),
      listed("500", {}),
      listed("540", { size: 1389, close: "12" }),
    ],
  },
};

describe("premiums", () => {
  test("follow the model until one is typed, and again when asked to", () => {
    expect(premiums(straddle)).toEqual(["1", "20"]);
    const typed = withLeg(straddle, 1, withTypedPrice(straddle.legs[1], "33"));
    const moved = repriced({ ...typed, underlying: { name: "ذوب", price: "550" } });
    expect(premiums(moved)).toEqual(["50", "33"]);
    expect(premiums(withStrike(moved, [0, 1], "400"))).toEqual(["150", "33"]);
    expect(requoted(moved, moved.legs[1])).toMatchObject({ premium: "1", priceSource: "model" });
  });

  test("on a market board come from the side that one would trade with", () => {
    const bought = withTerms(market, newLeg(market, "call"), { strike: "400" });
    expect(bought).toMatchObject({ premium: "96", priceSource: "ask", size: 1000 });
    expect(withSide(market, bought, "short")).toMatchObject({ premium: "90", priceSource: "bid" });
    expect(withTerms(market, bought, { strike: "540" })).toMatchObject({ premium: "12", size: 1389 });
  });

  test("a leg takes the size of its own listed contract, not of one that shares its strike", () => {
    const others = [{ type: "put" }, { expiry: "1403/11/24" }].map((terms) => listed("540", terms));
    const mixed = { ...market, board: { kind: "market", contracts: [...others, ...market.board.contracts] } };
    const usual = withTerms(mixed, newLeg(market, "call"), { strike: "400" });
    expect([usual.size, withTerms(mixed, usual, { strike: "540" }).size]).toEqual([1000, 1389]);
  });

  test("a new leg is the nearest that has a price, or else the nearest at the model's", () => {
    expect(newLeg(market, "call")).toMatchObject({ strike: "540", priceSource: "close" });
    const unpriced = { ...market, board: { kind: "market", contracts: [listed("400"), listed("500")] } };
    expect(newLeg(unpriced, "call")).toMatchObject({ strike: "500", priceSource: "model" });
  });

  test("the underlying takes a typed price too", () => {
    const typed = withTypedPrice(newLeg(straddle, "underlying"), "470");
    expect(typed).toEqual({ type: "underlying", side: "long", count: 1000, price: "470" });
  });

  test("a typed close stays with its contract", () => {
    const leg = { ...withTypedPrice(straddle.legs[0], "30"), close: "35" };
    expect(withSide(straddle, leg, "short").close).toBe("35");
    expect(withTerms(straddle, leg, { strike: "600" }).close).toBeUndefined();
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
    const position = { ...market, legs: [newLeg(market, "call")] };
    expect(strikeStops(position, [0])).toEqual(["400", "540"]);
  });

  test("an absurd one is refused", () => {
    expect(withTerms(straddle, straddle.legs[0], { strike: "480000" }).strike).toBe("480000");
    expect(() => withTerms(straddle, straddle.legs[0], { strike: "480001" })).toThrow("strike-absurd");
  });

  test("the chart of a still price reaches a tenth to each side of it, and a little more", () => {
    const { min, max } = priceWindow({ ...straddle, legs: [], board: { kind: "market", contracts: [] } }, []);
    expect([min < 432, min > 400, (min + max) / 2]).toEqual([true, true, expect.closeTo(480, 9)]);
  });

  test("the chart leaves room to drag to the next one, and leaves off a far landmark", () => {
    const { min, max } = priceWindow(straddle, [650, 50_000]);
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
    const empty = practiceBoard(
      { rulebook: "tse-1403", name: "من", price: "33000", date: "1403/09/26", days: 31 },
      straddle,
    );
    expect(empty).toMatchObject({ fees: false, volatility: 0, rate: 0 });
    expect(opened(empty).legs[0]).toMatchObject({ strike: "34000", expiry: "1403/10/29" });
  });

  test.each([
    ["ذوب", "1403/09/26", false],
    ["ذوب", "1403/09/25", true],
    ["خودرو", "1403/10/26", true],
  ])("a contract on %s that expires on %s starts afresh: %s", (underlying, expiry, afresh) => {
    expect(withNamedLeg(straddle, { type: "put", strike: "400", underlying, expiry }).afresh).toBe(afresh);
  });

  test("a named contract joins its own underlying, and starts afresh on another", () => {
    const own = withNamedLeg(straddle, {
      type: "put",
      strike: "400",
      underlying: "ذوب",
      expiry: "1403/10/26",
    });
    expect([own.afresh, terms(own.strategy)[2]]).toEqual([false, "long put 400"]);

    const saffron = withNamedLeg(straddle, { type: "call", strike: "380000" });
    expect(saffron).toMatchObject({
      afresh: true,
      strategy: { rulebook: "ime-saffron-1401", legs: [{ size: 100, expiry: "1401/10/20" }] },
    });

    const unknown = withNamedLeg(straddle, {
      type: "call",
      strike: "20000",
      underlying: "اهرم",
      expiry: "1402/08/30",
    });
    expect(unknown.strategy).toMatchObject({
      rulebook: "tse-1401",
      underlying: { name: "اهرم" },
      legs: [{ strike: "20000", expiry: "1402/08/30" }],
    });
  });
});
