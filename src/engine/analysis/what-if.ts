import { addDays, daysBetween, InputError, type JalaliDate } from "../core/index.ts";
import { firstExpiry, isOption, type Strategy } from "../strategies/index.ts";
import { profitCurve } from "./curves.ts";

/** The same trades at the same premiums, after every volatility has moved by `shift`. */
export function withVolatilityShift(strategy: Strategy, shift: number): Strategy {
  if (shift === 0) return strategy;
  const moved = (volatility: number): number => Math.max(Number((volatility + shift).toFixed(6)), 0);
  return {
    ...strategy,
    volatility: moved(strategy.volatility),
    legs: strategy.legs.map((leg) =>
      isOption(leg) && leg.volatility !== undefined ? { ...leg, volatility: moved(leg.volatility) } : leg,
    ),
  };
}

/** Refuses a day outside a position's life. */
export function checkDay({ date }: Strategy, on: JalaliDate, expiry: JalaliDate): void {
  if (on < date) throw new InputError("date-before-today", "on", { date });
  if (on > expiry) throw new InputError("date-past-expiry", "on", { expiry });
}

/** Up to `count` days, evenly spread from today to the first expiry, both included. */
export function datesToExpiry(strategy: Strategy, count: number): JalaliDate[] {
  const term = daysBetween(strategy.date, firstExpiry(strategy));
  const steps = Math.min(count - 1, term);
  return Array.from({ length: steps + 1 }, (_, step) =>
    addDays(strategy.date, steps && Math.round((term * step) / steps)),
  );
}

/** The result at each price (a row) on each date (a column). */
export function resultGrid(
  strategy: Strategy,
  prices: readonly number[],
  dates: readonly JalaliDate[],
): number[][] {
  const curves = dates.map((date) => profitCurve(strategy, date));
  return prices.map((price) => curves.map((curve) => curve(price)));
}
