import { type Amount, addDays, amount, Decimal, dec, InputError, type JalaliDate } from "../core/index.ts";
import {
  type HistoryDay,
  historicalVolatility,
  type MarketState,
  practiceMarket,
  queueOn,
  showsAdjustment,
  USUAL_VOLATILITY,
} from "../market/index.ts";
import { CREDIBLE_VOLATILITY } from "../pricing/index.ts";
import { type TradingCalendar, tradingCalendar, tseRulesOn } from "../rules/index.ts";
import type { Strategy } from "../strategies/index.ts";
import type { MarketDay } from "./market-days.ts";
import type { AccountRun, CorporateEvent, PricePath, RunEvent } from "./run.ts";
import { runOf } from "./scenarios.ts";

/** A history shows an adjustment but not its kind: a smaller one than this is taken for a dividend. */
const LARGEST_DIVIDEND = "0.15";
/** Fewer working days than this without a close are taken for lunar holidays. */
const SHORTEST_HALT = 3;
const VOLATILITY_DAYS = 120;

export const USUAL_TERM = 60;

/** The event of a kind that takes a share from its last `close` to its `adjusted` one. */
function eventBetween(close: Amount, adjusted: Amount, kind?: CorporateEvent["kind"]): CorporateEvent {
  const drop = dec(close).minus(adjusted);
  if (kind ? kind === "dividend" : drop.div(close).lt(LARGEST_DIVIDEND)) {
    return { kind: "dividend", amount: amount(drop) };
  }
  // Up, so that a whole holding never comes out a share short.
  const increase = amount(drop.div(adjusted).toDecimalPlaces(8, Decimal.ROUND_UP));
  return { kind: "capital-increase", increase, theoretical: adjusted };
}

function isHalt(calendar: TradingCalendar, last: HistoryDay, next: HistoryDay): boolean {
  return calendar.shift(last.date, SHORTEST_HALT) < next.date;
}

/**
 * A run over a stretch of a real history: from its first close on or after `from`, for `term` calendar
 * days, with the halts, queues and adjustments that the history shows. Its volatility is that of the days before.
 */
export function historyRun(
  history: { name: string; days: readonly HistoryDay[] },
  from: JalaliDate,
  term: number,
  startOn: (market: MarketState) => Strategy,
  holidays: readonly JalaliDate[] = [],
): AccountRun {
  const { days } = history;
  const start = days.findIndex(({ date }) => date >= from);
  const first = days[start];
  const due = addDays(first?.date ?? from, term);
  const end = days.findIndex(({ date }) => date >= due);
  if (!first || end <= start) {
    throw new InputError("history-too-short", "path", { last: days[days.length - 1]?.date ?? from, due });
  }
  const rules = tseRulesOn(first.date);
  const calendar = tradingCalendar(rules, holidays);

  const events: RunEvent[] = [];
  let expiry = (days[end] as HistoryDay).date;
  for (let index = start + 1; index <= end; index++) {
    const [last, day] = [days[index - 1], days[index]] as [HistoryDay, HistoryDay];
    if (isHalt(calendar, last, day)) {
      events.push({ kind: "halt", date: calendar.shift(last.date, 1), until: addDays(day.date, -1) });
      // A contract does not wait for its underlying to reopen.
      if (index === end && calendar.onOrAfter(due) < expiry) expiry = calendar.onOrAfter(due);
    }
    if (
      day.date <= expiry &&
      day.previousClose !== null &&
      dec(day.previousClose).lt(last.close) &&
      showsAdjustment(last, day)
    ) {
      events.push({ date: day.date, ...eventBetween(last.close, day.previousClose) });
    }
  }

  const stretch = days.slice(start, end + 1).filter(({ date }) => date <= expiry);
  const closes = stretch.slice(1).map(({ date, close }) => ({ date, close }));
  const queues = stretch.flatMap((day) => {
    const side = queueOn(day);
    return side ? [{ date: day.date, side }] : [];
  });
  const volatility = historicalVolatility(days.slice(0, start + 1), VOLATILITY_DAYS);
  const market = practiceMarket({
    rules,
    date: first.date,
    underlying: { name: history.name },
    price: first.close,
    volatility: volatility ? Math.min(Number(volatility.toFixed(2)), CREDIBLE_VOLATILITY) : USUAL_VOLATILITY,
    board: { kind: "practice", expiry },
  });
  const path: PricePath = { kind: "closes", closes, ...(stretch.some(({ range }) => range) && { queues }) };
  return { ...runOf(startOn(market), holidays), expiry, path, events };
}

/** Where the last stretch of `term` days starts, or the history itself if it is shorter. */
export function lastStart(days: readonly HistoryDay[], term: number): JalaliDate | undefined {
  const latest = days.length > 0 && addDays((days[days.length - 1] as HistoryDay).date, -term);
  return (days.filter(({ date }) => latest && date <= latest).pop() ?? days[0])?.date;
}

/** The same adjustment of the price, read as the other kind of corporate action. */
export function otherKind(
  days: readonly MarketDay[],
  event: RunEvent,
): (CorporateEvent & { date: JalaliDate }) | undefined {
  if (event.kind !== "dividend" && event.kind !== "capital-increase") return undefined;
  const day = days.findIndex(({ date }) => date >= event.date);
  const [close, adjusted] = [days[day - 1]?.price, days[day]?.reference];
  if (!close || !adjusted || dec(adjusted).gte(close)) return undefined;
  return {
    date: event.date,
    ...eventBetween(close, adjusted, event.kind === "dividend" ? "capital-increase" : "dividend"),
    confirmed: true,
  };
}

/** Whether a corporate action was only inferred from a history, and the learner has not said what it was. */
export function isGuess({ path }: AccountRun, event: RunEvent | CorporateEvent): boolean {
  return (
    path.kind === "closes" &&
    (event.kind === "dividend" || event.kind === "capital-increase") &&
    !event.confirmed
  );
}
