import { expect, test } from "vitest";
import { hasProgress } from "./edits.ts";
import { expiryOutlook, likelyPrices } from "./outlook.ts";
import { account, buy, EXPIRY, PLAIN, sell, settle, simulated } from "./testing/runs.ts";

function outlookOn(day: number, closes: number[], actions: object[]) {
  const { run, simulation } = simulated(account(closes, { ...PLAIN, actions }));
  return expiryOutlook(
    run,
    simulation.steps.findLast((step) => step.day === day),
  );
}

test("ten calls at 500 written at 30 gain at most 300,000, and lose without limit above 530", () => {
  expect(outlookOn(0, [530], [sell(0, 10, "call", 500)])).toEqual({
    breakEvens: [530],
    regions: [
      { from: 0, to: 530, outcome: "gain" },
      { from: 530, to: Infinity, outcome: "loss" },
    ],
    maxProfit: { amount: 300_000, remote: false },
    maxLoss: { amount: Infinity, remote: true },
  });
});

test("a written put's largest loss needs a price of zero, and a bought call's does not", () => {
  expect(outlookOn(0, [480], [sell(0, 1, "put", 500)]).maxLoss).toEqual({ amount: 480_000, remote: true });
  expect(outlookOn(0, [530], [buy(0, 1, "call", 500)]).maxLoss).toEqual({ amount: 30_000, remote: false });
});

test("a realised loss moves the break-even, and may leave no gain to reach", () => {
  const after = (count: number) =>
    outlookOn(1, [530, 550], [sell(0, 10, "call", 500), buy(1, count, "call", 500)]);
  // Five bought back at 50 lose 100,000 of the 150,000 that the other five can gain.
  expect(after(5)).toMatchObject({ breakEvens: [510], maxProfit: { amount: 50_000 } });
  expect(after(8)).toMatchObject({ breakEvens: [], maxProfit: undefined });
});

test("there is no outlook without a position or after settlement", () => {
  expect(outlookOn(0, [530], [])).toBeUndefined();
  expect(outlookOn(9, [530], [buy(0, 1, "call", 500), settle()])).toBeUndefined();
});

test("the usual range comes from the volatility, and says nothing of the path", () => {
  // 11 days at 60% is a deviation of 0.1042: 1,000 × exp(±1.645 × 0.1042 − 0.0054).
  for (const closes of [[1000], [1000, 1050, 1100]]) {
    const { simulation } = simulated(account(closes, { volatility: 0.6, rate: 0 }));
    expect(likelyPrices(simulation.steps[0], EXPIRY)).toEqual({ from: 838, to: 1180 });
  }
});

test("a run has progress once it has left its first day or decided on a later one", () => {
  const progress = (more: object) => hasProgress(simulated(account([530], more)).run);
  expect(progress({ actions: [sell(0, 1, "call", 500)] })).toBe(false);
  expect(progress({ day: 1 })).toBe(true);
  expect(progress({ day: 0, actions: [sell(1, 1, "call", 500)] })).toBe(true);
});
