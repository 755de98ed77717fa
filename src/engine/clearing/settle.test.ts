import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dec, total } from "../core/index.ts";
import { isCharge, ledgerAfter } from "./balances.ts";
import type { ExpiryScenario } from "./scenario.ts";
import { type SettledExpiry, settle } from "./settle.ts";
import { explainTransfer } from "./statement.ts";
import { signedAmount } from "./steps.ts";
import { anyExpiry, netPositions, scenario, trades } from "./testing/scenarios.ts";

const numRuns = 250;
let settled: [ExpiryScenario, SettledExpiry][] | undefined;

/** The properties share one settled sample. Only a failure is run afresh, so that it shrinks. */
function forAnyExpiry(holds) {
  settled ??= fc.sample(anyExpiry, { numRuns }).map((expiry) => [expiry, settle(expiry)]);
  try {
    for (const [expiry, result] of settled) holds(expiry, result);
  } catch (error) {
    fc.assert(
      fc.property(anyExpiry, (expiry) => void holds(expiry, settle(expiry))),
      { numRuns },
    );
    throw error;
  }
}

describe("any expiry", () => {
  it("conserves money, shares, futures and contracts at every step", () => {
    forAnyExpiry((_, { steps }) => {
      const unbalanced = steps.flatMap(({ kind, transfers }) =>
        ["cash", "shares", "futures", "contracts"].flatMap((asset) => {
          const passed = transfers.filter((moved) => moved.asset === asset && !isCharge(moved.reason));
          // Part of a contract is written to twelve decimals.
          const slack = asset === "contracts" ? 1e-10 : 0;
          return total(passed.map(signedAmount)).abs().lte(slack) ? [] : [`${asset} in ${kind}`];
        }),
      );
      expect(unbalanced).toEqual([]);
    });
  });

  it("takes out of the accounts exactly the fees and the tax, and leaves no contract open", () => {
    forAnyExpiry((expiry, { steps, accounts }) => {
      const end = ledgerAfter(steps, steps.length);
      const charges = end.of(null).cash;
      expect(total([charges, ...Object.values(accounts).map(({ cash }) => cash)]).toString()).toBe("0");
      if (!expiry.fees.charged) expect(charges.toString()).toBe("0");
      const booked = expiry.accounts.map(({ id }) => end.of(id));
      expect(Object.values(accounts)).toMatchObject(
        booked.map(({ cash, shares, futures }) => ({ cash: cash.toString(), shares, futures })),
      );
      const open = expiry.accounts.flatMap(({ id }) => [...end.of(id).contracts.values()]);
      expect(open.filter((count) => count.abs().gt(1e-8))).toEqual([]);
    });
  });

  it("assigns nobody more than their position, and accounts for all the open interest", () => {
    forAnyExpiry((expiry, { series, accounts }) => {
      for (const { id } of expiry.series) {
        const shorts = [...netPositions(expiry.trades, id)].map(([account, net]) => ({
          short: Math.max(0, -net),
          assigned: accounts[account].assigned[id],
        }));
        const sum = (key) => shorts.reduce((all, one) => all + one[key], 0);
        const { cash, physical, defaulted, lapsed } = series[id];
        expect(shorts.every(({ short, assigned }) => Number.isInteger(assigned) && assigned <= short)).toBe(
          true,
        );
        expect([cash + physical + defaulted + lapsed, cash + physical + defaulted]).toEqual([
          sum("short"),
          sum("assigned"),
        ]);
      }
    });
  });

  it("never delivers more shares, or pays more for them, than an account had", () => {
    forAnyExpiry((expiry, { steps }) => {
      const transfers = steps.flatMap((step) => step.transfers);
      for (const { id, cash = Infinity, shares = Infinity } of expiry.accounts) {
        const given = (reason) =>
          total(transfers.filter((t) => t.from === id && t.reason === reason).map((t) => t.amount));
        expect([given("delivery").lte(shares), given("strike").lte(cash)]).toEqual([true, true]);
      }
    });
  });

  it("explains every payment with terms that give its amount, and keeps its days in order", () => {
    forAnyExpiry((expiry, { steps, days }) => {
      const payments = steps.flatMap((step) => step.transfers).filter(({ asset }) => asset !== "contracts");
      expect(payments.map((one) => explainTransfer(expiry, one).value)).toEqual(
        payments.map((one) => one.amount),
      );
      const order = steps.map((step) => days.findIndex(({ day }) => day === step.day));
      expect(order.every((place, index) => place >= (order[index - 1] ?? 0))).toBe(true);
    });
  });

  it("has no step, line or transfer that is about nothing", () => {
    forAnyExpiry((_, { steps }) => {
      const idle = steps.filter(
        ({ kind, lines, contracts, transfers }) =>
          lines?.length === 0 ||
          (contracts === 0 && kind !== "positions") ||
          transfers.some(({ amount }) => amount === "0"),
      );
      expect(idle).toEqual([]);
    });
  });

  it("gives one result for one seed", () => {
    forAnyExpiry((expiry, result) => expect(JSON.stringify(settle(expiry))).toBe(JSON.stringify(result)));
  });
});

describe("a market of billions of contracts", () => {
  const market = trades("A<X:900000000 B<Y:700000001 B<Z:3 C<B:600000000 X<A:5 Z<C:1");
  it.each(["pro-rata", "time", "random", "tracking"])("is settled exactly by %s", (allocation) => {
    const { series, accounts } = settle(
      scenario({ allocation, trades: market, requests: [{ account: "C" }] }),
    );
    expect(series.C).toEqual({ cash: 0, physical: 599_999_999, defaulted: 0, lapsed: 999_999_999 });
    expect(accounts.C.cash).toBe(dec(599_999_999).times(-500_000).toString());
  });
});
