import { type Calculation, CONVENTION, type Decimal, dec, given, modelled } from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry } from "../portfolio/index.ts";
import { type CriticalPoints, criticalPoints } from "./critical-points.ts";
import { type PayoffProfile, profileOf } from "./curves.ts";
import { type GainOrLoss, profitAt } from "./payoff.ts";
import { type Extreme, extremeAt, type PayoffSummary } from "./payoff-summary.ts";
import { isBreakEven, regionsOf, type SignedPoint } from "./regions.ts";

const solved = (value: number): Decimal => dec(value).toDecimalPlaces(8);

function extreme(
  book: Book,
  market: MarketState,
  profile: PayoffProfile,
  { samples, noise }: CriticalPoints,
  reading: GainOrLoss,
): Extreme {
  const direction = reading === "gain" ? 1 : -1;
  if (Math.sign(profile.slope) === direction) {
    const label = { key: `strategy.${reading}Slope`, unit: "number", provenance: CONVENTION } as const;
    return { unlimited: true, term: given(label, solved(Math.abs(profile.slope))) };
  }
  const best = samples.reduce((a, b) => (direction * (b.result - a.result) > noise ? b : a));
  const last = samples[samples.length - 1];
  // At a wild volatility no price that doubles can hold comes near the tail's limit.
  if (profile.slope === 0 && direction * (profile.intercept - best.result) > 2 * noise) {
    const label = { key: "strategy.limit", provenance: CONVENTION };
    return { unlimited: false, term: given(label, solved(direction * profile.intercept)) };
  }
  const inTail =
    profile.slope === 0 && best.price > 0 && Math.abs(best.result - (last?.result ?? 0)) <= 2 * noise;
  const { term, price } = extremeAt(book, market, solved(best.price), reading);
  return { unlimited: false, term, ...(!inTail && { price }) };
}

/** Time value that fades towards zero never reaches it, though in doubles it seems to. */
function withoutFading(points: readonly SignedPoint[], tail: number): SignedPoint[] {
  const off = points.flatMap(({ sign }, index) => (sign === 0 ? [] : [index]));
  const [first = 0, last = points.length] = [off[0], off[off.length - 1]];
  return points.filter((_, index) => index === 0 || (index >= first && (tail !== 0 || index <= last)));
}

/** Whether time value is left once the calls and puts of one strike and term have offset each other. */
function bends({ puts }: PayoffProfile): boolean {
  const net = new Map<string, number>();
  for (const { units, inputs } of puts) {
    const key = [inputs.strike, inputs.years, inputs.vol].join();
    if (inputs.years * inputs.vol > 0) net.set(key, (net.get(key) ?? 0) + units);
  }
  return [...net.values()].some((units) => units !== 0);
}

/** The position at its first expiry, with later legs at the model's value. */
export function summaryByModel(book: Book, market: MarketState): PayoffSummary {
  const profile = profileOf(book, market, firstExpiry(book, market));
  const found = criticalPoints(profile);
  const curved = bends(profile);
  const points = curved ? withoutFading(found.samples, found.tail) : found.samples;
  const tail = found.tail || (curved ? (points[points.length - 1]?.sign ?? 0) : 0);
  const explain = ({ price }: SignedPoint): Calculation =>
    modelled({ key: "strategy.solvedBreakEven", provenance: CONVENTION }, solved(price), [
      profitAt(book, market, solved(price)),
    ]);
  return {
    breakEvens: points.filter((_, index) => isBreakEven(points, index, tail)).map(explain),
    maxProfit: extreme(book, market, profile, found, "gain"),
    maxLoss: extreme(book, market, profile, found, "loss"),
    regions: regionsOf(points, tail),
  };
}
