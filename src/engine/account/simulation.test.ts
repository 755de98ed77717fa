import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { profitAt } from "../analysis/index.ts";
import { type Calculation, dec, total } from "../core/index.ts";
import { instrumentId } from "../instruments/index.ts";
import { isOption } from "../portfolio/index.ts";
import { simulatedRulebooks } from "../rules/index.ts";
import { rewound } from "./edits.ts";
import { runOf } from "./scenarios.ts";
import { simulateAccount } from "./simulation.ts";
import { accountResult, calledAmount, underlyingHeld } from "./state.ts";
import { anyPath, anyRun } from "./testing/any-run.ts";
import { EXPIRY, FIRST, last, settle, simulated } from "./testing/runs.ts";

const runs = fc.sample(anyRun, 60).map((run) => ({ run, simulation: simulateAccount(run) }));
const amounts = (transfers, ...reasons) =>
  total(transfers.filter(({ reason }) => reasons.includes(reason)).map(({ amount }) => amount));

describe("any run", () => {
  it("is sampled widely enough to meet every kind of step but limits", () => {
    const kinds = new Set(runs.flatMap(({ simulation }) => simulation.steps.map(({ kind }) => kind)));
    expect([...kinds].sort().join(" ")).toBe(
      "adjustment answer close close-out expiry extra-margin open order",
    );
  });

  it("has a ledger whose transfers add up to every balance, every day", () => {
    for (const { simulation } of runs) {
      const ledger = new Map();
      const held = (party, asset) => ledger.get(`${party} ${asset}`) ?? dec(0);

      for (const { transfers, after } of simulation.steps) {
        for (const { from, to, asset, series, amount, working } of transfers) {
          const name = series ?? (asset === "cash" ? asset : "underlying");
          expect(working.value).toBe(amount);
          expect(dec(amount).gt(0) && from !== to).toBe(true);
          ledger.set(`${from} ${name}`, held(from, name).minus(amount));
          ledger.set(`${to} ${name}`, held(to, name).plus(amount));
        }
        const own = [...ledger].filter(([key, sum]) => /^account (call|put)/.test(key) && !sum.isZero());
        expect(Object.fromEntries(own.map(([key, sum]) => [key.slice(8), sum.toNumber()]))).toEqual(
          Object.fromEntries(
            after.positions
              .filter(isOption)
              .map((position) => [instrumentId(position.instrument), position.count]),
          ),
        );
        const balances = [held("account", "cash"), held("margin", "cash"), held("account", "underlying")];
        expect(balances.map(String)).toEqual([after.cash, after.posted, String(underlyingHeld(after))]);
        const outside = total(["market", "broker", "company"].map((party) => held(party, "cash")));
        expect(outside.plus(after.cash).plus(after.posted).toString()).toBe(after.deposited);
      }
    }
  });

  it("changes its equity by its results and deposits, less its fees", () => {
    for (const { simulation } of runs) {
      let equity = dec(0);
      for (const { explanation, transfers, after } of simulation.steps) {
        equity = equity
          .plus(total(explanation.map(({ value }) => value)))
          .plus(amounts(transfers, "deposit"))
          .minus(amounts(transfers, "fee", "exercise-costs"));
        expect(after.equity).toBe(equity.toString());
      }
    }
  });

  it("never ends a day under the minimum without a call, or holding more than is required", () => {
    for (const { simulation } of runs) {
      for (const { after } of simulation.steps.filter(
        ({ kind, date }) => kind === "close" && date < EXPIRY,
      )) {
        expect(Boolean(after.marginCall) || dec(after.posted).gte(after.minimum)).toBe(true);
        expect(dec(after.posted).gte(0)).toBe(true);
      }
      expect(dec(last(simulation).posted).lte(last(simulation).required)).toBe(true);
    }
  });

  it("replays to the same steps from its JSON, and to the same past when rewound", () => {
    for (const { run, simulation } of runs.slice(0, 20)) {
      expect(simulateAccount(readAccount(JSON.parse(JSON.stringify(writeAccount(run))))).steps).toEqual(
        simulation.steps,
      );
      const past = ({ steps }) => steps.filter(({ day }) => day < 3);
      const again = simulateAccount(rewound(run, simulation.days[3].date));
      expect(past(simulation).slice(0, past(again).length)).toEqual(past(again));
    }
  });

  it.each(["fa", "en"])("has a label in %s for every term", (language) => {
    const files = import.meta.glob("../../locales/*/terms/*.json", { eager: true, import: "default" });
    const own = Object.entries(files).filter(([path]) => path.includes(`/${language}/`));
    const labels = Object.assign({}, ...own.map(([, file]) => file));
    const keysOf = (term: Calculation) => [term.key, ...(term.terms ?? []).flatMap(keysOf)];
    const terms = runs.flatMap(({ simulation }) =>
      simulation.steps.flatMap((step) => [
        ...step.explanation,
        ...step.transfers.map(({ working }) => working),
        ...(step.series ?? []).flatMap(({ strike, size, value }) => [strike, size, value.moved]),
        ...(step.day % 4
          ? []
          : [...Object.values(accountResult(step.after)).filter(Boolean), calledAmount(step.after)]),
      ]),
    );
    for (const key of new Set(terms.flatMap(keysOf))) expect(labels).toHaveProperty(key);
  });
});

describe("a strategy run to expiry", () => {
  const leg = fc.record({
    type: fc.constantFrom("call", "put", "underlying"),
    side: fc.constantFrom("long", "short"),
    count: fc.integer({ min: 1, max: 30 }),
    rung: fc.integer({ min: 8, max: 12 }),
    premium: fc.integer({ min: 0, max: 60_000 }),
  });

  it("ends at the builder's result, when no call comes and exercise is asked for and funded", () => {
    const input = fc.record({
      rules: fc.constantFrom(...simulatedRulebooks()),
      legs: fc.array(leg, { minLength: 1, maxLength: 4 }),
      path: anyPath,
    });
    fc.assert(
      fc.property(input, ({ rules, legs, path }) => {
        const strategy = readStrategy({
          ...{
            kind: "strategy",
            version: 1,
            rulebook: rules.id,
            date: FIRST,
            underlying: { price: 400_000 },
          },
          legs: legs.map((one) => ({
            ...one,
            strike: one.rung * 40_000,
            price: one.rung * 40_000,
            expiry: EXPIRY,
          })),
        });
        const run = { ...runOf(strategy), expiry: EXPIRY, path };
        fc.pre(simulateAccount(run).waiting !== "call");
        const { simulation } = simulated({ ...writeAccount(run), actions: [settle()] });
        expect(last(simulation).result).toBe(
          profitAt(strategy.book, strategy.market, simulation.days.at(-1).price).value,
        );
      }),
    );
  });
});
