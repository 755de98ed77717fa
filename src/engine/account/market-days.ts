import { type Amount, amount, attempt, dec, InputError, type JalaliDate } from "../core/index.ts";
import { type CorporateAction, theoreticalPrice } from "../instruments/index.ts";
import { yieldOf } from "../pricing/index.ts";
import { rulesOf } from "../rules/index.ts";
import { adjustedBoard, firstBoard, grownBoard, type Listing } from "./listing.ts";
import { drawnLevels, randomLevels, storyLevels } from "./paths.ts";
import type { AccountRun, CorporateEvent, RunEvent } from "./run.ts";
import { type Session, sessionsOf } from "./sessions.ts";

/** What options are priced from at one moment. */
export interface Market {
  /** The last day on which the underlying traded: in a halt, closes stand still. */
  pricedOn: JalaliDate;
  price: Amount;
  board: readonly Listing[];
}

/** An event as it takes effect. A corporate one carries the market that it leaves behind. */
export type MarketEvent =
  | Extract<RunEvent, { kind: "extra-margin" | "limits" }>
  | { kind: "adjustment"; event: CorporateEvent; action: CorporateAction; market: Market };

/** All that the market does on one day, which nothing that the learner does can change. */
export interface MarketDay extends Session, Market {
  /** The previous close, adjusted: the day's return and its band are counted from it. */
  reference: Amount;
  /** At an edge of the band, with a queue that nobody can get to the front of. */
  locked?: "up" | "down";
  events: MarketEvent[];
  /** Strikes that this close added. */
  listed: Amount[];
}

const HIGHEST_PRICE = 1e15;

/** The whole prices at the edges of a day's band, which are at least a rial from the reference. */
export function bandEdges(run: AccountRun, reference: Amount): { low: number; high: number } {
  const width = dec(reference).times(run.band ?? rulesOf(run).trading.dailyBand.value);
  const room = width.lt(1) ? 1 : width;
  return {
    low: Math.max(dec(reference).minus(room).ceil().toNumber(), 1),
    high: Math.min(dec(reference).plus(room).floor().toNumber(), HIGHEST_PRICE),
  };
}

function adjustedMarket(market: Market, event: CorporateEvent): MarketEvent {
  const close = market.price;
  if (event.kind === "dividend") {
    const board = adjustedBoard(market.board, event);
    if (dec(event.amount).gte(close)) {
      throw new InputError("dividend-at-price", "amount", { dividend: event.amount, price: close });
    }
    const price = amount(dec(close).minus(event.amount));
    return { kind: "adjustment", event, action: event, market: { ...market, board, price } };
  }
  const theoretical = event.theoretical ?? theoreticalPrice(close, event.increase);
  const action = { kind: event.kind, close, theoretical };
  const board = adjustedBoard(market.board, action);
  return { kind: "adjustment", event, action, market: { ...market, board, price: theoretical } };
}

function marketEventOf(run: AccountRun, market: Market, event: RunEvent): MarketEvent | undefined {
  if (event.kind === "halt") return undefined;
  if (event.kind === "extra-margin" || event.kind === "limits") return event;
  const { value, error } = attempt(() => adjustedMarket(market, event));
  if (!error) return value;
  throw new InputError(error.code, `events[${run.events.indexOf(event)}].${error.path}`, error.details);
}

/** Where each day's price wants to be, given the last close and what adjustments have done so far. */
export type PriceTargets = (day: number, reference: number, scale: number) => number;

/** A seeded walk that takes over from the last close, whatever it was. */
export function randomTargets(
  run: AccountRun,
  sessions: readonly Session[],
  seed: number,
  from: number,
): PriceTargets {
  const drift = run.rate - yieldOf(rulesOf(run), run.rate);
  const years = sessions.slice(from).map((session) => session.years);
  const levels = randomLevels(seed, years, { drift, volatility: run.volatility });
  let start: number | undefined;
  return (day, reference, scale) => {
    start ??= reference / scale;
    return start * scale * (levels[day - from] ?? 1);
  };
}

function targetsOf(run: AccountRun, sessions: readonly Session[]): PriceTargets {
  const { path } = run;
  if (path.kind === "random") return randomTargets(run, sessions, path.seed, 0);
  if (path.kind === "closes") {
    const closes = new Map(path.closes.map(({ date, close }) => [date, Number(close)]));
    return (day, reference) => closes.get(sessions[day]?.date ?? "") ?? reference;
  }
  const levels =
    path.kind === "story"
      ? storyLevels(path.story, sessions.length)
      : drawnLevels(path.levels, sessions.length);
  return (day, _, scale) => Number(run.underlying.price) * scale * (levels[day] ?? 1);
}

function closeOf(
  run: AccountRun,
  wanted: number,
  reference: Amount,
  band: "binds" | "lifted" | "printed",
): Pick<MarketDay, "price" | "locked"> {
  const whole = band === "printed" ? wanted : Math.min(Math.max(Math.round(wanted), 1), HIGHEST_PRICE);
  if (band === "lifted") return { price: amount(whole) };
  const { low, high } = bandEdges(run, reference);
  const price = band === "printed" ? whole : Math.min(Math.max(whole, low), high);
  return {
    price: amount(price),
    locked: price === high ? "up" : price === low && low > 1 ? "down" : undefined,
  };
}

/** The days that follow `past`, by `course`. A band holds a price back, and it catches up later. */
export function continueDays(
  run: AccountRun,
  sessions: readonly Session[],
  past: readonly MarketDay[],
  course: PriceTargets,
  printed = false,
): MarketDay[] {
  const days = [...past];
  const waiting = run.events
    .filter(({ date }) => date > (past[past.length - 1]?.date ?? ""))
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
  let scale = 1;
  for (const session of sessions.slice(past.length)) {
    const last = days[days.length - 1];
    let market: Market = last
      ? { pricedOn: last.pricedOn, price: last.price, board: last.board }
      : { pricedOn: run.date, price: run.underlying.price, board: firstBoard(run) };
    const news: MarketEvent[] = [];
    while (waiting[0] && waiting[0].date <= session.date) {
      const item = marketEventOf(run, market, waiting.shift() as RunEvent);
      if (item) news.push(item);
      if (item?.kind !== "adjustment") continue;
      scale *= Number(item.market.price) / Number(market.price);
      market = item.market;
    }
    const day: MarketDay = { ...session, ...market, reference: market.price, events: news, listed: [] };
    if (last && !session.halted) {
      const wanted = course(days.length, Number(market.price), scale);
      // A share reopens without a band.
      const close = closeOf(
        run,
        wanted,
        market.price,
        printed ? "printed" : last.halted ? "lifted" : "binds",
      );
      const listing = session.date < run.expiry && grownBoard(run, market.board, close.price);
      Object.assign(day, close, listing, { pricedOn: session.date });
    }
    days.push(day);
  }
  return days;
}

/** Every day of the run, to its expiry. An impossible event is refused here, however late it comes. */
export function marketDays(run: AccountRun): MarketDay[] {
  const sessions = sessionsOf(run);
  return continueDays(run, sessions, [], targetsOf(run, sessions), run.path.kind === "closes");
}
