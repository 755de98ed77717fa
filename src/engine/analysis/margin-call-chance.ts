import { addDays, type Calculation, CONVENTION, daysBetween, dec, given, modelled } from "../core/index.ts";
import { marginCurves, postedMargin } from "../margin/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry, openOptions } from "../portfolio/index.ts";
import { tradingCalendar } from "../rules/index.ts";
import { chanceInputs } from "./chance-of-profit.ts";
import { distributionOn, priceAtScore } from "./distribution.ts";

// The price distribution is stepped from close to close on a log grid, and the mass at which the minimum
// passes the posted margin is absorbed. Nothing is drawn at random, so the figure is repeatable.

/** A longer term is checked at this many evenly spread closes. */
const MOST_CLOSES = 130;
/** In standard deviations. */
const REACH = 5;
const NODES_PER_DEVIATION = 5;

/** Days from today to each close before the first expiry. */
function closeDays(book: Book, market: MarketState): number[] {
  const calendar = tradingCalendar(market.rules);
  const term = daysBetween(market.date, firstExpiry(book, market));
  const days = Array.from({ length: Math.max(term - 1, 0) }, (_, index) => index + 1);
  const open = days.filter((day) => calendar.isWorkingDay(addDays(market.date, day)));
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

function chanceOfCall(book: Book, market: MarketState, posted: number): number {
  const closes = closeDays(book, market);
  if (closes.length === 0) return 0;
  /** A node's width, in deviations of one day. */
  const width = Math.sqrt((closes[closes.length - 1] as number) / closes.length) / NODES_PER_DEVIATION;
  const marginOn = marginCurves(book, market);
  let chances: Float64Array = Float64Array.of(1);
  let called = 0;
  closes.forEach((day, index) => {
    const date = addDays(market.date, day);
    const [margin, distribution] = [marginOn(date), distributionOn(market, date)];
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
export function chanceOfMarginCall(book: Book, market: MarketState): Calculation {
  const posted = postedMargin(book, market);
  const writes = openOptions(book, market).some(({ count }) => count < 0);
  return modelled(
    { key: "strategy.chanceOfMarginCall", unit: "ratio", provenance: CONVENTION },
    dec(writes ? chanceOfCall(book, market, Number(posted)) : 0).toDecimalPlaces(4),
    [given("strategy.postedMargin", posted), ...chanceInputs(market, firstExpiry(book, market))],
  );
}
