import { americanValue, mayExerciseEarly } from "./american.ts";
import { type QuoteInputs, solveVolatility } from "./implied-volatility.ts";

/** Past this vol × √years the tree no longer tells one price from another. */
const MAX_SPREAD = 40;
const TOLERANCE = 1e-11;
const MAX_STEPS = 80;

/** The volatility at which the tree gives `price`, by the Illinois form of false position. */
export function solveAmericanVolatility(inputs: QuoteInputs): number | null {
  if (!mayExerciseEarly({ ...inputs, vol: 0 })) return solveVolatility(inputs);
  const missAt = (vol: number): number => americanValue({ ...inputs, vol }) - inputs.price;
  let kept = { vol: 0, miss: missAt(0) };
  if (kept.miss >= 0) return null;

  // Early exercise only adds value, so the European volatility is an upper bound where it exists.
  const bound = solveVolatility(inputs) ?? MAX_SPREAD / Math.sqrt(inputs.years);
  let latest = { vol: bound, miss: missAt(bound) };
  if (latest.miss < -TOLERANCE * inputs.price) return null;

  for (let steps = 0; steps < MAX_STEPS && latest.miss !== 0; steps++) {
    const vol = latest.vol - (latest.miss * (latest.vol - kept.vol)) / (latest.miss - kept.miss);
    if (Math.abs(vol - latest.vol) < TOLERANCE) return vol;
    const miss = missAt(vol);
    kept = miss * latest.miss < 0 ? latest : { vol: kept.vol, miss: kept.miss / 2 };
    latest = { vol, miss };
  }
  return latest.vol;
}
