import { addDays, type Calculation, daysBetween, dec, given, modelled } from "../core/index.ts";
import { marginCurve, postedMargin } from "../margin/index.ts";
import { CONVENTION, rulesOf, tradingCalendar } from "../rules/index.ts";
import { firstExpiry, optionLegs, type Strategy } from "../strategies/index.ts";
import { chanceInputs } from "./chance-of-profit.ts";
import { distributionOn, priceAtScore } from "./distribution.ts";

// The chance of each price is carried from close to close on a grid of its logarithm, and whatever
// stands where the minimum passes the posted margin is taken out. No draw is made, so the figure is steady.

/** A longer term is checked at this many evenly spread closes. */
const MOST_CLOSES = 130;
/** In standard deviations. */
const REACH = 5;
const NODES_PER_DEVIATION = 5;

/** Days from today to each close before the first expiry. */
function closesOf(strategy: Strategy): number[] {
  const calendar = tradingCalendar(rulesOf(strategy));
  const term = daysBetween(strategy.date, firstExpiry(strategy));
  const days = Array.from({ length: Math.max(term - 1, 0) }, (_, index) => index + 1);
  const open = days.filter((day) => calendar.isWorkingDay(addDays(strategy.date, day)));
  const stride = Math.ceil(open.length / MOST_CLOSES);
  return open.filter((_, index) => (open.length - 1 - index) % stride === 0);
}

/** One random step of `deviation` nodes. The grid grows or is cut to `half` nodes on each side. */
function diffuse(chances: Float64Array, deviation: number, half: number): Float64Array {
  const reach = Math.ceil(REACH * deviation);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, index) =>
    Math.exp(-0.5 * ((index - reach) / deviation) ** 2),
  );
  const whole = weights.reduce((sum, weight) => sum + weight);
  const next = new Float64Array(2 * half + 1);
  const shift = half - (chances.length - 1) / 2 - reach;
  chances.forEach((chance, from) => {
    if (chance === 0) return;
    weights.forEach((weight, step) => {
      const to = Math.min(Math.max(from + shift + step, 0), 2 * half);
      next[to] = (next[to] as number) + (chance * weight) / whole;
    });
  });
  return next;
}

/** The part of a node's cell in which a call comes, from the shortfall at the cell's two edges. */
function calledShare(low: number, high: number): number {
  if (low > 0 === high > 0) return Number(low > 0);
  return Math.max(low, high) / Math.abs(high - low);
}

function chanceOfCall(strategy: Strategy, posted: number): number {
  const closes = closesOf(strategy);
  if (closes.length === 0) return 0;
  /** A node's width, in deviations of one day. */
  const width = Math.sqrt((closes[closes.length - 1] as number) / closes.length) / NODES_PER_DEVIATION;
  let chances: Float64Array = Float64Array.of(1);
  let called = 0;
  closes.forEach((day, index) => {
    const date = addDays(strategy.date, day);
    const [margin, distribution] = [marginCurve(strategy, date), distributionOn(strategy, date)];
    const nodesPerDeviation = Math.sqrt(day) / width;
    const half = Math.ceil(REACH * nodesPerDeviation);
    const shortfall = (edge: number): number =>
      margin(priceAtScore(distribution, (edge - half - 0.5) / nodesPerDeviation)).minimum -
      posted * (1 + 1e-12);
    let low = shortfall(0);
    chances = diffuse(chances, Math.sqrt(day - (closes[index - 1] ?? 0)) / width, half).map(
      (chance, node) => {
        const high = shortfall(node + 1);
        const lost = chance * calledShare(low, high);
        low = high;
        called += lost;
        return chance - lost;
      },
    );
  });
  return Math.min(called, 1);
}

/** The chance that some working day's close before the first expiry finds the posted margin under the minimum. */
export function chanceOfMarginCall(strategy: Strategy): Calculation {
  const posted = postedMargin(strategy);
  const writes = optionLegs(strategy).some(({ side }) => side === "short");
  return modelled(
    { key: "strategy.chanceOfMarginCall", unit: "ratio", provenance: CONVENTION },
    dec(writes ? chanceOfCall(strategy, Number(posted)) : 0).toDecimalPlaces(4),
    [given("strategy.postedMargin", posted), ...chanceInputs(strategy, firstExpiry(strategy))],
  );
}
