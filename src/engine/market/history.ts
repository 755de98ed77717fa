import { type Amount, type JalaliDate, sumOf, yearsBetween } from "../core/index.ts";
import type { SkippedRow } from "./market-file.ts";

export interface HistoryDay {
  date: JalaliDate;
  close: Amount;
  /** Yesterday's close, adjusted for a dividend or capital increase since; `null` on a first day without one. */
  previousClose: Amount | null;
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
}

export interface AdjustedDay {
  date: JalaliDate;
  close: number;
  /** The close in terms of today's share. */
  adjustedClose: number;
  /** Whether the share was adjusted before this day's trading. */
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

/** Walks back from the last close by each day's own return, which no adjustment distorts. */
export function adjustedDays(days: readonly HistoryDay[]): AdjustedDay[] {
  let level = Number(days[days.length - 1]?.close);
  const adjusted: AdjustedDay[] = [];
  for (let index = days.length - 1; index >= 0; index--) {
    const day = days[index] as HistoryDay;
    const before = days[index - 1];
    const adjustment = before !== undefined && (day.previousClose ?? before.close) !== before.close;
    adjusted.push({ date: day.date, close: Number(day.close), adjustedClose: level, adjustment });
    level /= ratioOf(day);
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
