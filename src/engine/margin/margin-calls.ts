import type { Amount, JalaliDate } from "../core/index.ts";
import { rulesOf } from "../rules/index.ts";
import { optionLegs, type Strategy } from "../strategies/index.ts";
import { marginCurve } from "./margin-curve.ts";
import { positionMargin } from "./position-margin.ts";

/** A call comes at this whole price, and beyond it in `direction`. */
export interface MarginCallPrice {
  price: number;
  direction: "above" | "below";
}

/** The search ends at this multiple of today's price. */
const REACH = 1000;
/** Up to here the sum of two whole prices is exact in doubles. */
const HIGHEST = 2 ** 52;
const MAX_STEPS_BACK = 1000;

export function postedMargin(strategy: Strategy): Amount {
  return strategy.postedMargin ?? positionMargin(strategy).required.value;
}

/**
 * The whole price nearest `start`, on the way to `end`, at which `changed` holds. Rounding makes the
 * curve a saw, which may cross more than once within a `tooth`: hence the last walk back.
 */
function firstChange(
  changed: (price: number) => boolean,
  start: number,
  end: number,
  tooth: number,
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
  for (let back = Math.min(tooth, Math.abs(far - start)); back > 0; back--) {
    if (changed(far - way * back)) return far - way * back;
  }
  return far;
}

/**
 * The nearest price on each side of today's at which the minimum passes the posted margin, ascending.
 * For a writer who is under the minimum already, they are the edges of that stretch.
 */
export function marginCallPrices(strategy: Strategy, on?: JalaliDate): MarginCallPrice[] {
  const written = optionLegs(strategy).filter(({ side }) => side === "short");
  if (written.length === 0) return [];
  const curve = marginCurve(strategy, on);
  const posted = Number(postedMargin(strategy));
  const called = (price: number): boolean => curve(price).minimum > posted * (1 + 1e-12);

  const today = Number(strategy.underlying.price);
  const calledToday = called(today);
  const changed = (price: number): boolean => called(price) !== calledToday;
  const { step, b } = rulesOf(strategy).margin;
  const slowestRise = Number(b.value) * Math.min(...written.map(({ size }) => size));
  const tooth = Math.min(Math.ceil(Number(step.value) / slowestRise), MAX_STEPS_BACK);
  const top = Math.min(Math.ceil(today) * REACH, HIGHEST);
  const down = today >= 1 ? firstChange(changed, Math.floor(today), 1, tooth) : null;
  const up = firstChange(changed, Math.ceil(today), top, tooth);

  const prices: MarginCallPrice[] = [];
  if (down !== null) {
    prices.push(calledToday ? { price: down + 1, direction: "above" } : { price: down, direction: "below" });
  }
  if (up !== null) {
    prices.push(calledToday ? { price: up - 1, direction: "below" } : { price: up, direction: "above" });
  }
  return prices;
}
