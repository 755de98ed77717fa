import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { analyzeStrategy } from "../../formats/public/strategy.ts";
import { currentResult } from "../analysis/index.ts";
import { amount, dec } from "../core/index.ts";
import { bookMargin, marginCallPrices } from "../margin/index.ts";
import { simulatedRulebooks } from "../rules/index.ts";
import { marginCallPricesAfter } from "./progress.ts";
import { runOf, strategyOf } from "./scenarios.ts";
import { simulateAccount } from "./simulation.ts";
import { accountResult, underlyingHeld } from "./state.ts";
import { anyRun } from "./testing/any-run.ts";
import { account, buy, EXPIRY, FIRST, on, PLAIN, sell, simulated, summary } from "./testing/runs.ts";

const strategyWith = (legs, more = {}) =>
  readStrategy({
    ...{ kind: "strategy", version: 2, rulebook: "tse-1403", date: FIRST, underlying: { price: 520 } },
    legs,
    ...more,
  });
const call = (side, count, premium, more = {}) => ({
  type: "call",
  side,
  count,
  strike: 500,
  premium,
  expiry: EXPIRY,
  ...more,
});

/** Through its document, as when the builder hands a position over. */
const runFrom = (strategy, change = {}) => readAccount(writeAccount({ ...runOf(strategy), ...change }));
const opening = (strategy) => summary(simulateAccount(runFrom(strategy)).steps[0].after);

const figuresOf = ({ realised, unrealised, fees, total }) =>
  [realised, unrealised, fees, total].map((term) => term?.value ?? "0");
/** An average price need not end, and leaves a remainder far below a rial. */
const roundedFigures = (result) => figuresOf(result).map((figure) => amount(dec(figure).toDecimalPlaces(4)));

describe("a run of a strategy", () => {
  it("starts at the strategy's closes, with its result and its required margin", () => {
    const after = opening(strategyWith([call("short", 5, 30, { close: 45 }), call("long", 2, 36)]));
    // Three calls, each with 110,000 of initial margin and a close of 45,000.
    expect(after).toMatchObject({
      options: [{ count: -3, close: "45" }],
      required: "465000",
      posted: "465000",
    });
    expect(figuresOf(accountResult(after))).toEqual(["-12000", "-45000", "0", "-57000"]);
  });

  it("takes over what is carried, and the posted margin", () => {
    const held = { fees: true, carried: { realised: -70_000, fees: 500 }, postedMargin: 400_000 };
    const after = opening(strategyWith([call("short", 3, 30, { close: 45 })], held));
    expect(after).toMatchObject({ required: "465000", posted: "400000" });
    // 0.103% of 90,000 is 92.7.
    expect(figuresOf(accountResult(after))).toEqual(["-70000", "-45000", "593", "-115593"]);
  });

  it.each([
    ["under the option's floor", 5, "25000"],
    ["over its ceiling", 600, "-570000"],
    ["of nothing", 0, "30000"],
  ])("starts at a close %s, which implies no volatility, and ends at the payoff", (_, close, result) => {
    const strategy = strategyWith([call("short", 1, 30, { close })]);
    expect(opening(strategy)).toMatchObject({ options: [{ close: `${close}` }], result });
    const flat = simulateAccount(runFrom(strategy, { path: { kind: "drawn", levels: [1, 1] } }));
    expect(on(flat, flat.days.length - 1)).toMatchObject({ options: [{ close: "20" }], result: "10000" });
  });
});

describe("the strategy of an account", () => {
  it("has the same realised and unrealised results, fees and total", () => {
    const actions = [sell(0, 10, "call", 500), buy(1, 4, "call", 500)];
    const { run, simulation } = simulated(account([520, 540, 550], { ...PLAIN, fees: true, actions }));
    const after = on(simulation, 2);
    const { book, market } = strategyOf(run, after);
    // 0.103% of 200,000 and of 160,000. Of those 371, the six calls at 20 account for 124.
    const figures = ["-80000", "-180000", "371", "-260371"];
    expect([accountResult(after), currentResult(book, market)].map(figuresOf)).toEqual([figures, figures]);
    expect(book).toMatchObject({
      trades: [{ side: "short", count: 6, price: "20" }],
      carried: { realised: "-80000", fees: "247" },
      // Six calls' margin at 540, when the excess was released.
      postedMargin: "900000",
    });
  });

  it("survives its document at any step of any run, with the step's result and options' margin", () => {
    for (const run of fc.sample(anyRun, 60)) {
      for (const { after } of simulateAccount(run).steps) {
        const strategy = strategyOf(run, after);
        const document = JSON.parse(JSON.stringify(writeStrategy(strategy)));
        const { book, market } = readStrategy(document);
        expect(writeStrategy({ book, market })).toEqual(document);
        const figures = roundedFigures(currentResult(book, market));
        expect(figures).toEqual(roundedFigures(accountResult(after)));
        expect(figures[3]).toBe(after.result);
        const usual = dec(bookMargin(book, market).required.value).plus(marginOfFutures(after));
        expect(amount(usual.plus(usual.times(after.extra).round()))).toBe(after.required);
      }
    }
  });
});

function marginOfFutures(after) {
  const { rules, price } = after.market;
  const units = Math.abs(underlyingHeld(after)) * rules.contract.size.value;
  return dec(rules.margin.futures?.value ?? 0)
    .times(price)
    .times(units);
}

describe("any position", () => {
  const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
  const side = fc.constantFrom("long", "short", "short");
  const option = fc.record({
    type: fc.constantFrom("call", "put"),
    side,
    count: fc.integer({ min: 1, max: 9 }),
    strike: fc.constantFrom(3600, 4000, 4400),
    premium: fc.nat(900),
    close: maybe(fc.nat(900)),
    volatility: maybe(fc.constantFrom(0.2, 0.9)),
    expiry: fc.constantFrom(EXPIRY, EXPIRY, "1403/11/24"),
  });
  const underlying = fc.record({
    type: fc.constant("underlying"),
    side,
    count: fc.constantFrom(2, 1000, 3500),
    price: fc.integer({ min: 3800, max: 4200 }),
  });
  const anyStrategy = fc
    .record({
      legs: fc.array(fc.oneof({ arbitrary: option, weight: 5 }, { arbitrary: underlying, weight: 1 }), {
        minLength: 1,
        maxLength: 6,
      }),
      rulebook: fc.constantFrom(...simulatedRulebooks().map(({ id }) => id)),
      underlying: fc.record({ price: fc.integer({ min: 3500, max: 4500 }) }),
      fees: fc.boolean(),
      postedMargin: maybe(fc.nat(9_000_000)),
      carried: maybe(fc.record({ realised: fc.integer({ min: -900_000, max: 900_000 }), fees: fc.nat(900) })),
    })
    .map(({ legs, ...more }) => strategyWith(legs, more));
  const forAnyStrategy = (holds) => fc.assert(fc.property(anyStrategy, holds), { numRuns: 200 });

  it("has one margin in the builder, the account and the library", () => {
    forAnyStrategy((strategy) => {
      const { initial, required, minimum } = bookMargin(strategy.book, strategy.market);
      const margin = { initial: initial.value, required: required.value, minimum: minimum.value };
      expect(analyzeStrategy(writeStrategy(strategy)).margin).toEqual(margin);

      const after = opening(strategy);
      const futures = marginOfFutures(after);
      const ofOptions = [after.initial, after.required, after.posted].map((figure) =>
        amount(dec(figure).minus(futures)),
      );
      expect(ofOptions).toEqual([
        margin.initial,
        margin.required,
        strategy.book.postedMargin ?? margin.required,
      ]);
      if (futures.isZero()) expect(after.minimum).toBe(margin.minimum);
    });
  });

  it("has one result in the builder and the account", () => {
    forAnyStrategy((strategy) => {
      const inBuilder = currentResult(strategy.book, strategy.market);
      expect(figuresOf(accountResult(opening(strategy)))).toEqual(figuresOf(inBuilder));
    });
  });

  it("has the same margin-call prices in the builder and the account, unless it holds futures", () => {
    forAnyStrategy((strategy) => {
      const run = runFrom(strategy);
      const [first] = simulateAccount(run).steps;
      const inBuilder = marginCallPrices(strategy.book, strategy.market);
      expect(marginCallPricesAfter(run, first)).toEqual(
        marginOfFutures(first.after).isZero() ? inBuilder : [],
      );
    });
  });
});
