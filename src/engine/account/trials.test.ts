import { expect, it } from "vitest";
import { account, buy, sell, simulated } from "./testing/runs.ts";
import { resultDistribution, trialsFrom } from "./trials.ts";

function trials(count, more, day = 0, onCall = "pay") {
  const { run, simulation } = simulated(account([5000, 5100, 5200], more));
  const trial = trialsFrom(
    run,
    simulation,
    simulation.steps.findLast((step) => step.day === day),
    onCall,
  );
  return Array.from({ length: count }, (_, seed) => trial(seed));
}

it("spreads a share's result as the lognormal model does, from the day it starts on", () => {
  const spread = resultDistribution(
    trials(600, { rate: 0, volatility: 0.2, actions: [buy(0, 1000, "underlying")] }, 2),
  );
  // Nine days are left after a gain of 200,000: one deviation is 5,200,000 × 0.2 × √(9 ÷ 365).
  const deviation = 163_309;
  expect(Math.abs(spread.mean - 200_000)).toBeLessThan((3 * deviation) / Math.sqrt(600));
  expect((spread.median - spread.badCase) / deviation).toBeCloseTo(1.6, 0);
  expect(spread.called).toBe(0);
});

it("counts calls for a writer, and repeats for a seed", () => {
  const writer = { volatility: 1.5, band: "0.2", actions: [sell(0, 1, "call", 5000)] };
  const paid = trials(60, writer);
  expect(paid.some(({ calls }) => calls > 1)).toBe(true);
  expect(trials(60, writer, 0, "ignore").map(({ calls }) => calls)).toEqual(
    paid.map(({ calls }) => Math.min(calls, 1)),
  );
  expect(trials(5, writer)).toEqual(paid.slice(0, 5));
});

it("bins results on round edges that meet at zero", () => {
  const spread = resultDistribution(
    [-35, -1, 0, 4, 52].map((result) => ({ result, calls: result < 0 ? 2 : 0 })),
  );
  expect(spread).toMatchObject({ called: 0.4, gained: 0.4, mean: 4, median: 0, worst: -35, best: 52 });
  expect(spread.bins.filter((bin) => bin.trials > 0)).toEqual([
    { from: -35, to: -30, trials: 1, called: 1 },
    { from: -5, to: 0, trials: 1, called: 1 },
    { from: 0, to: 5, trials: 2, called: 0 },
    { from: 50, to: 55, trials: 1, called: 0 },
  ]);
  expect(resultDistribution([])).toBeUndefined();
});
