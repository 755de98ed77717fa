import { type Amount, dec, type JalaliDate, sumOf, yearsBetween } from "../core/index.ts";
import { tradingCalendar, tseRulesOn } from "../rules/index.ts";
import type { SkippedRow } from "./market-file.ts";

export interface HistoryDay {
  date: JalaliDate;
  close: Amount;
  /** Yesterday's close, adjusted for a dividend or capital increase since; `null` on a first day without one. */
  previousClose: Amount | null;
  /** The day's highest and lowest trade, where the file gives both. */
  range?: { high: Amount; low: Amount };
}

export interface History {
  kind: "history";
  /** The ticker, or empty where the file has none. */
  name: string;
  /** Oldest first. */
  days: HistoryDay[];
  /** Without its own previous closes, a file shows every dividend and capital increase as a fall. */
  adjusted: boolean;
  skipped: SkippedRow[];
  /** The headers of columns of prices, sizes or dates that were not understood. */
  unreadColumns?: string[];
}

export interface AdjustedDay {
  date: JalaliDate;
  close: number;
  /** The close in terms of today's share. */
  adjustedClose: number;
  /** Whether the share seems to have been adjusted before this day's trading. */
  adjustment: boolean;
}

export interface VolatilityWindow {
  id: keyof typeof WINDOWS;
  /** How many daily returns it holds. */
  returns: number;
  volatility: number;
}

const LEAST_RETURNS = 5;
/** In trading days, of which TSE has about 240 a year. */
const WINDOWS = { month: 20, quarter: 60, year: 240, all: Infinity };
/** Documents take none higher, and a figure past it comes from a broken file. */
const HIGHEST_VOLATILITY = 10;

function ratioOf({ close, previousClose }: HistoryDay): number {
  return Number(close) / Number(previousClose ?? close);
}

/**
 * Whether a day's previous close points to a dividend or a capital increase since the row `before` it. A day
 * missing from the file looks the same, so one missing working day explains any change within the daily band.
 */
export function showsAdjustment(before: HistoryDay, { date, previousClose }: HistoryDay): boolean {
  if (previousClose === null || previousClose === before.close) return false;
  const rules = tseRulesOn(date);
  const calendar = tradingCalendar(rules);
  const lacksOneDay = calendar.shift(before.date, 1) < date && calendar.shift(before.date, 2) >= date;
  const change = dec(previousClose).div(before.close).minus(1).abs();
  return !lacksOneDay || change.gt(rules.trading.dailyBand.value);
}

/** The side of the queue on a day that traded at one price, away from the previous close, whatever the band. */
export function queueOn({ close, previousClose, range }: HistoryDay): "up" | "down" | undefined {
  if (!range || previousClose === null || range.high !== range.low || range.high === previousClose)
    return undefined;
  // On a thin day the close may not have moved. Where it has, it is surer, since some files adjust it alone.
  return dec(close === previousClose ? range.high : close).gt(previousClose) ? "up" : "down";
}

/** Walks back from the last close by each day's own return, which no adjustment distorts. */
export function adjustedDays(days: readonly HistoryDay[]): AdjustedDay[] {
  let level = Number(days[days.length - 1]?.close);
  const adjusted: AdjustedDay[] = [];
  for (let index = days.length - 1; index >= 0; index--) {
    const day = days[index] as HistoryDay;
    const before = days[index - 1];
    const adjustment = before !== undefined && showsAdjustment(before, day);
    adjusted.push({ date: day.date, close: Number(day.close), adjustedClose: level, adjustment });
    level /= before && !adjustment ? Number(day.close) / Number(before.close) : ratioOf(day);
  }
  return adjusted.reverse();
}

/**
 * Yearly volatility over the last `count` returns, or `null` with too few. Variance is taken per calendar
 * year, as the pricing model takes it, so the jump after a halt counts for the weeks that it spans.
 */
export function historicalVolatility(days: readonly HistoryDay[], count = days.length): number | null {
  const span = days.slice(-count - 1);
  const moves = span.slice(1).map((day, index) => ({
    change: Math.log(ratioOf(day)),
    years: yearsBetween((span[index] as HistoryDay).date, day.date),
  }));
  if (moves.length < LEAST_RETURNS) return null;
  const years = sumOf(moves.map((move) => move.years));
  const mean = sumOf(moves.map((move) => move.change)) / moves.length;
  const squares = sumOf(moves.map((move) => (move.change - mean) ** 2));
  return Math.sqrt(((squares / (moves.length - 1)) * moves.length) / years);
}

/** The usual stretches that a history is long enough for, ending with the whole of it. */
export function volatilityWindows(days: readonly HistoryDay[]): VolatilityWindow[] {
  return (Object.keys(WINDOWS) as VolatilityWindow["id"][]).flatMap((id) => {
    const returns = id === "all" ? days.length - 1 : WINDOWS[id];
    const volatility = returns < days.length ? historicalVolatility(days, returns) : null;
    if (volatility === null || volatility > HIGHEST_VOLATILITY) return [];
    return [{ id, returns, volatility: Number(volatility.toFixed(3)) }];
  });
}
