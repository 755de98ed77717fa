import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import { total } from "../../core/index.ts";
import { instrumentId } from "../../instruments/index.ts";
import { simulatedRulebooks } from "../../rules/index.ts";
import { SETTLEMENTS } from "../scenario.ts";
import { playPosition } from "./play.ts";
import { heldSeries, startPositionExpiry, withExerciseChoice } from "./position-expiry.ts";

const strategyOf = (legs, rest = {}) =>
  readStrategy({
    kind: "strategy",
    version: 1,
    rulebook: "tse-1403",
    date: "1403/09/26",
    underlying: { price: "480" },
    legs,
    ...rest,
  });
const option = (type, side, premium) => ({
  type,
  side,
  count: 2,
  strike: "500",
  premium,
  expiry: "1403/10/26",
});
const straddle = {
  ...startPositionExpiry(strategyOf([option("call", "long", "30"), option("put", "long", "40")])),
  price: "600",
};
const figures = (terms) => terms.map(({ key, value }) => [key, value]);

describe("a position taken to expiry", () => {
  it("exercises what is in the money unless told otherwise, and meets the chart", () => {
    const { ledger, chart, gaps } = playPosition(straddle).reconciliation;
    expect(figures(ledger.terms)).toEqual([
      ["expiry.premium", "-140000"],
      ["expiry.settlement", "-1000000"],
      ["expiry.charges", "0"],
      ["expiry.holdings", "1200000"],
    ]);
    expect([ledger.value, chart.value, gaps]).toEqual(["60000", "60000", []]);
  });

  it("names a forgotten request as what parts the ledger from the chart", () => {
    const { ledger, gaps } = playPosition(
      withExerciseChoice(straddle, heldSeries(straddle)[0].instrument, { request: "none" }),
    ).reconciliation;
    expect([ledger.value, figures(gaps)]).toEqual(["-140000", [["expiry.gapForgone", "-200000"]]]);
  });

  it("lets a covered call deliver its own shares", () => {
    const legs = [
      option("call", "short", "30"),
      { type: "underlying", side: "long", count: 2000, price: "480" },
    ];
    const run = { ...startPositionExpiry(strategyOf(legs)), price: "600", unfunded: ["you"] };
    expect(playPosition(run).reconciliation).toMatchObject({ ledger: { value: "100000" }, gaps: [] });
  });

  it("asks for nothing out of the money, and holds no series that was bought and sold again", () => {
    expect(heldSeries(straddle).map(({ choice }) => choice.request)).toEqual(["physical", "none"]);
    expect(playPosition(straddle).expiry.requests).toMatchObject([{ series: "call-500-1000-1403/10/26" }]);
    const closed = strategyOf([option("call", "long", "30"), option("call", "short", "35")]);
    expect(heldSeries(startPositionExpiry(closed))).toEqual([]);
  });

  it.each([
    ["call", "500", "580"],
    ["put", "400", "380"],
    ["call", "900", "990"],
    ["put", "200", "180"],
  ])("starts a %s at %s with a round price that exercises it", (type, strike, price) => {
    expect(startPositionExpiry(strategyOf([{ ...option(type, "long", "1"), strike }])).price).toBe(price);
  });

  it("opens with the premiums, and pays for shares but not for futures", () => {
    const opening = (legs, rest) =>
      playPosition(startPositionExpiry(strategyOf(legs, rest)))
        .steps.filter(({ kind }) => kind === "premium" || kind === "purchase")
        .map(({ transfers }) =>
          transfers
            .filter(({ from, to }) => from === "you" || to === "you")
            .map(({ from, amount, asset }) => `${from ? "-" : "+"}${amount} ${asset}`),
        );
    const written = option("call", "short", "30");
    const held = { type: "underlying", side: "long", count: 2, price: "480" };
    // The fee is 0.103% of 60,000, which is 61.8.
    expect(opening([written], { fees: true })).toEqual([["+60000 cash", "-62 cash"]]);
    expect(opening([written, held])).toEqual([["+60000 cash"], ["-960 cash", "+2 shares"]]);
    expect(opening([written, held], { rulebook: "ime-saffron-1401" })).toEqual([
      ["+60 cash"],
      ["+2 futures"],
    ]);
  });

  it("reconciles to the rial for any position and any choices", () => {
    const side = fc.constantFrom("long", "short");
    const count = fc.integer({ min: 1, max: 7 });
    const price = fc.constantFrom("333", "500", "512.5", "777");
    const leg = fc.oneof(
      fc.record({ type: fc.constant("underlying"), side, count, price }),
      ...Array(3).fill(
        fc.record({
          type: fc.constantFrom("call", "put"),
          side,
          count,
          strike: fc.constantFrom("400", "500", "600"),
          premium: fc.nat(90),
          expiry: fc.constantFrom("1403/10/26", "1403/10/26", "1403/11/24"),
        }),
      ),
    );
    const choice = fc.record({
      request: fc.constantFrom(undefined, "none", ...SETTLEMENTS),
      count: fc.option(count, { nil: undefined }),
      outOfMoney: fc.boolean(),
      writerAgrees: fc.boolean(),
    });
    const parts = fc.record({
      legs: fc.array(leg, { minLength: 1, maxLength: 5 }),
      rest: fc.record({
        rulebook: fc.constantFrom(...simulatedRulebooks().map(({ id }) => id)),
        fees: fc.boolean(),
      }),
      run: fc.record({ price, cashDayPrice: price, unfunded: fc.subarray(["you", "counterparty"]) }),
      choices: fc.array(choice, { minLength: 5, maxLength: 5 }),
    });
    fc.assert(
      fc.property(parts, ({ legs, rest, run, choices }) => {
        const start = { ...startPositionExpiry(strategyOf(legs, rest)), ...run };
        const chosen = heldSeries(start).map(({ instrument }, index) => ({
          ...choices[index],
          series: instrumentId(instrument),
        }));
        const { ledger, chart, gaps } = playPosition({ ...start, choices: chosen }).reconciliation;
        expect(total([chart, ...gaps].map(({ value }) => value)).toString()).toBe(ledger.value);
      }),
      { numRuns: 400 },
    );
  });
});
