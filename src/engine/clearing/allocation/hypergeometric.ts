import { type Random, sumOf } from "../../core/index.ts";

const STIRLING_FROM = 32;
const HAT_SLOPE = 2 * Math.sqrt(2 / Math.E);
const HAT_OFFSET = 3 - 2 * Math.sqrt(3 / Math.E);

function stirlingTail(n: number): number {
  const inverse = 1 / (n * n);
  return (1 / 12 - (1 / 360 - inverse / 1260) * inverse) / n;
}

/** ln(to! ÷ from!). Subtracting two log-factorials would lose every digit at billions of contracts. */
function logFactorialRatio(from: number, to: number): number {
  if (to < from) return -logFactorialRatio(to, from);
  let result = 0;
  let low = from;
  while (low < to && low < STIRLING_FROM) result += Math.log(++low);
  if (low === to) return result;
  const gap = to - low;
  return (
    result +
    (low + 0.5) * Math.log1p(gap / low) +
    gap * (Math.log(to) - 1) +
    stirlingTail(to) -
    stirlingTail(low)
  );
}

/**
 * How many of `marked` contracts are among `drawn`, taken without replacement from `total`. Exact, and in
 * constant expected time, by Stadlober's ratio-of-uniforms rejection.
 */
export function hypergeometric(random: Random, total: number, marked: number, drawn: number): number {
  if (marked === 0 || drawn === 0) return 0;
  if (marked > total / 2) return drawn - hypergeometric(random, total, total - marked, drawn);
  if (drawn > total / 2) return marked - hypergeometric(random, total, marked, total - drawn);

  const share = marked / total;
  const variance = (drawn * share * (1 - share) * (total - drawn)) / (total - 1);
  const centre = drawn * share + 0.5;
  const width = HAT_SLOPE * Math.sqrt(variance + 0.5) + HAT_OFFSET;
  const mode = Math.floor(((drawn + 1) * (marked + 1)) / (total + 2));
  const rest = total - marked - drawn;
  for (;;) {
    const height = 1 - random();
    const hits = Math.floor(centre + (width * (random() - 0.5)) / height);
    if (hits < 0 || hits > Math.min(marked, drawn)) continue;
    const logOdds =
      logFactorialRatio(hits, mode) +
      logFactorialRatio(marked - hits, marked - mode) +
      logFactorialRatio(drawn - hits, drawn - mode) +
      logFactorialRatio(rest + hits, rest + mode);
    if (2 * Math.log(height) <= logOdds) return hits;
  }
}

/** Draws `count` contracts from an urn that holds each writer's `weight` of them. */
export function drawFromUrn(random: Random, count: number, weights: readonly number[]): number[] {
  let inUrn = sumOf(weights);
  let left = count;
  return weights.map((weight) => {
    const hits = hypergeometric(random, inUrn, weight, left);
    inUrn -= weight;
    left -= hits;
    return hits;
  });
}

/** The chance that a draw takes none of the `marked` contracts. */
export function chanceOfEscape(total: number, marked: number, drawn: number): number {
  if (marked + drawn > total) return 0;
  const fewer = Math.min(marked, drawn);
  const others = total - Math.max(marked, drawn);
  return Math.exp(logFactorialRatio(others - fewer, others) - logFactorialRatio(total - fewer, total));
}
