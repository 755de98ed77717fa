import { attempt, sumOf } from "../core/index.ts";
import { continueDays, randomTargets } from "./market-days.ts";
import { marginCallsIn } from "./progress.ts";
import type { AccountRun } from "./run.ts";
import { sessionsOf } from "./sessions.ts";
import { resumeSimulator, type Simulation } from "./simulation.ts";
import type { AccountStep } from "./step.ts";
import { runToExpiry } from "./what-if.ts";

export const TRIALS = 1000;

export interface Trial {
  result: number;
  /** Margin calls that came after the starting day. */
  calls: number;
}

/** Where trials start: the last step, if it holds anything before expiry, or else the first day that did. */
export function trialStart(run: AccountRun, steps: readonly AccountStep[]): AccountStep | undefined {
  const open = steps
    .filter((step, index) => steps[index + 1]?.day !== step.day && step.date < run.expiry)
    .filter(({ after }) => after.positions.length > 0);
  return open.find((step) => step === steps[steps.length - 1]) ?? open[0];
}

/**
 * Continues the account from a step, once for each seed, along a lognormal path at the run's volatility.
 * The listed events still happen. A path on which one cannot (a dividend above the price) gives nothing.
 */
export function trialsFrom(
  run: AccountRun,
  simulation: Simulation,
  step: AccountStep,
  onCall: "pay" | "ignore",
): (seed: number) => Trial | undefined {
  const past = simulation.days.slice(0, step.day + 1);
  // A story's halt belongs to its own prices, and not to the random paths.
  const sessions = sessionsOf(
    run.path.kind === "story" ? { ...run, path: { kind: "random", seed: 0 } } : run,
  );
  const from = past.filter(({ pricedOn, date }) => pricedOn === date).pop()?.date;
  const lastTraded = sessions.findIndex(({ date }) => date === from);
  return (seed) =>
    attempt(() => {
      const days = continueDays(run, sessions, past, randomTargets(run, sessions, seed, lastTraded));
      const sim = resumeSimulator(run, days, step);
      runToExpiry(sim, days, onCall);
      return {
        result: Number((sim.steps[sim.steps.length - 1] ?? step).after.result),
        calls: marginCallsIn(sim.steps).length,
      };
    }).value;
}

export interface ResultBin {
  from: number;
  to: number;
  trials: number;
  /** Those of them that met a margin call. */
  called: number;
}

export interface ResultDistribution {
  trials: number;
  /** Fractions of the trials. */
  called: number;
  gained: number;
  mean: number;
  median: number;
  /** One trial in twenty ends at or under this. */
  badCase: number;
  worst: number;
  best: number;
  /** Of one round width, with an edge at zero, so that no bin mixes gains and losses. */
  bins: ResultBin[];
}

const BINS = 20;

function roundWidth(span: number): number {
  const least = Math.max(span / BINS, 1);
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
}

export function resultDistribution(trials: readonly Trial[]): ResultDistribution | undefined {
  const results = trials.map(({ result }) => result).sort((a, b) => a - b);
  const [worst, best] = [results[0], results[results.length - 1]];
  if (worst === undefined || best === undefined) return undefined;
  const share = (holds: (trial: Trial) => boolean): number => trials.filter(holds).length / trials.length;
  const quantile = (fraction: number): number => results[Math.ceil(fraction * results.length) - 1] ?? worst;

  const width = roundWidth(best - worst);
  const first = Math.floor(worst / width);
  const bins = Array.from({ length: Math.floor(best / width) - first + 1 }, (_, index): ResultBin => {
    const inside = trials.filter(({ result }) => Math.floor(result / width) === first + index);
    const from = (first + index) * width;
    return {
      from,
      to: from + width,
      trials: inside.length,
      called: inside.filter(({ calls }) => calls > 0).length,
    };
  });
  return {
    trials: trials.length,
    called: share(({ calls }) => calls > 0),
    gained: share(({ result }) => result > 0),
    mean: Math.round(sumOf(results) / results.length),
    median: quantile(0.5),
    badCase: quantile(0.05),
    worst,
    best,
    bins,
  };
}
