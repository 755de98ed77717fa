import type { JalaliDate } from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, openOptions } from "../portfolio/index.ts";
import { leastMarginCurve, marginCurve } from "./margin-curve.ts";
import { postedMargin } from "./position-margin.ts";

/** A margin call comes at this whole price, and beyond it in `direction`. */
export interface MarginCallPrice {
  price: number;
  direction: "above" | "below";
}

/** The search ends at this multiple of today's price. */
const REACH = 1000;
/** Up to here the sum of two whole prices is exact in doubles. */
const HIGHEST = 2 ** 52;
const MAX_STEPS_BACK = 1000;

/**
 * The whole price nearest `start`, on the way to `end`, at which `changed` holds. Rounding puts steps
 * in the curve, so it may cross more than once within `stepWidth`; the last loop finds the first crossing.
 */
function firstChange(
  changed: (price: number) => boolean,
  start: number,
  end: number,
  stepWidth: number,
): number | null {
  const way = Math.sign(end - start);
  let near = start;
  let far = start;
  while (!changed(far)) {
    if (far === end) return null;
    near = far;
    far += way * Math.min(Math.ceil(start / 500 + Math.abs(far - start) / 50), Math.abs(end - far));
  }
  while (Math.abs(far - near) > 1) {
    const middle = Math.round((near + far) / 2);
    if (changed(middle)) far = middle;
    else near = middle;
  }
  for (let back = Math.min(stepWidth, Math.abs(far - start)); back > 0; back--) {
    if (changed(far - way * back)) return far - way * back;
  }
  return far;
}

/**
 * The nearest price on each side of today's at which the minimum passes the posted margin, ascending.
 * For a writer who is under the minimum already, they are the edges of that stretch.
 */
export function marginCallPrices(book: Book, market: MarketState, on?: JalaliDate): MarginCallPrice[] {
  const written = openOptions(book, market).filter(({ count }) => count < 0);
  if (written.length === 0) return [];
  const curve = marginCurve(book, market, on);
  const posted = Number(postedMargin(book, market));
  const least = leastMarginCurve(book, market, on, curve);
  // The drawn curve is quick and never too low, so only its calls need the full search.
  const called = (price: number): boolean =>
    [curve, least].every((at) => at(price).minimum > posted * (1 + 1e-12));

  const today = Number(market.price);
  const calledToday = called(today);
  const changed = (price: number): boolean => called(price) !== calledToday;
  const { step, b } = market.rules.margin;
  const slowestRise = Number(b.value) * Math.min(...written.map(({ instrument }) => instrument.size));
  const stepWidth = Math.min(Math.ceil(Number(step.value) / slowestRise), MAX_STEPS_BACK);
  const top = Math.min(Math.ceil(today) * REACH, HIGHEST);
  const down = today >= 1 ? firstChange(changed, Math.floor(today), 1, stepWidth) : null;
  const up = firstChange(changed, Math.ceil(today), top, stepWidth);

  const prices: MarginCallPrice[] = [];
  if (down !== null) {
    prices.push(calledToday ? { price: down + 1, direction: "above" } : { price: down, direction: "below" });
  }
  if (up !== null) {
    prices.push(calledToday ? { price: up - 1, direction: "below" } : { price: up, direction: "above" });
  }
  return prices;
}
