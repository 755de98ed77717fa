import { type Amount, amount, dec, InputError, within } from "../core/index.ts";
import { type CorporateAction, theoreticalPrice } from "../instruments/index.ts";
import { yieldOf } from "../pricing/index.ts";
import { adjustedBoard, type BoardPrices, firstBoard, grownBoard } from "./listing.ts";
import { drawnLevels, randomLevels, storyLevels } from "./paths.ts";
import type { AccountRun, CorporateEvent, RunEvent } from "./run.ts";
import { type Session, sessionsOf } from "./sessions.ts";

/** An event as it takes effect. A corporate one carries the market that it leaves behind. */
export type MarketEvent =
  | Extract<RunEvent, { kind: "extra-margin" | "limits" }>
  | { kind: "adjustment"; event: CorporateEvent; action: CorporateAction; prices: BoardPrices };

/** One day of the market, which the learner's actions cannot change. */
export interface MarketDay extends Session, BoardPrices {
  /** The previous close, adjusted: the day's return and its band are counted from it. */
  reference: Amount;
  /** Locked at an edge of the band, with a buying or a selling queue. */
  locked?: "up" | "down";
  events: MarketEvent[];
  /** Strikes that this close added. */
  listed: Amount[];
}

const HIGHEST_PRICE = 1e15;

/** The whole prices at the edges of a day's band, which are at least a rial from the reference. */
export function bandEdges(run: AccountRun, reference: Amount): { low: number; high: number } {
  const width = dec(reference).times(run.band);
  const room = width.lt(1) ? 1 : width;
  return {
    low: Math.max(dec(reference).minus(room).ceil().toNumber(), 1),
    high: Math.min(dec(reference).plus(room).floor().toNumber(), HIGHEST_PRICE),
  };
}

function adjustmentEvent(prices: BoardPrices, event: CorporateEvent): MarketEvent {
  const close = prices.price;
  if (event.kind === "dividend") {
    const board = adjustedBoard(prices.board, event);
    if (dec(event.amount).gte(close)) {
      throw new InputError("dividend-at-price", "amount", { dividend: event.amount, price: close });
    }
    const price = amount(dec(close).minus(event.amount));
    return { kind: "adjustment", event, action: event, prices: { ...prices, board, price } };
  }
  const theoretical = event.theoretical ?? theoreticalPrice(close, event.increase);
  const action = { kind: event.kind, close, theoretical };
  const board = adjustedBoard(prices.board, action);
  return { kind: "adjustment", event, action, prices: { ...prices, board, price: theoretical } };
}

function marketEventOf(run: AccountRun, prices: BoardPrices, event: RunEvent): MarketEvent | undefined {
  if (event.kind === "halt") return undefined;
  if (event.kind === "extra-margin" || event.kind === "limits") return event;
  return within(`events[${run.events.indexOf(event)}]`, () => adjustmentEvent(prices, event));
}

/** A day's price before the band applies, from the last close and the scale of the adjustments so far. */
export type PriceTargets = (day: number, reference: number, scale: number) => number;

/** A seeded walk that takes over from the last close, whatever it was. */
export function randomTargets(
  run: AccountRun,
  sessions: readonly Session[],
  seed: number,
  from: number,
): PriceTargets {
  const drift = run.market.rate - yieldOf(run.market.rules, run.market.rate);
  const years = sessions.slice(from).map((session) => session.years);
  const levels = randomLevels(seed, years, { drift, volatility: run.market.volatility });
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
    return (day, reference) => closes.get((sessions[day] as Session).date) ?? reference;
  }
  const levels =
    path.kind === "story"
      ? storyLevels(path.story, sessions.length)
      : drawnLevels(path.levels, sessions.length);
  return (day, _, scale) => Number(run.market.price) * scale * (levels[day] ?? 1);
}

function bandedClose(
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

/** The days that follow `past`, by `targets`. A band holds a price back, and it catches up later. */
export function continueDays(
  run: AccountRun,
  sessions: readonly Session[],
  past: readonly MarketDay[],
  targets: PriceTargets,
  printed = false,
): MarketDay[] {
  const days = [...past];
  const waiting = run.events
    .filter(({ date }) => date > (past[past.length - 1]?.date ?? ""))
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
  const listedQueues = printed && run.path.kind === "closes" ? run.path.queues : undefined;
  const queues = listedQueues && new Map(listedQueues.map(({ date, side }) => [date, side]));
  let scale = 1;
  for (const session of sessions.slice(past.length)) {
    const last = days[days.length - 1];
    let prices: BoardPrices = last
      ? { pricedOn: last.pricedOn, price: last.price, board: last.board }
      : { pricedOn: run.market.date, price: run.market.price, board: firstBoard(run) };
    const events: MarketEvent[] = [];
    while (waiting[0] && waiting[0].date <= session.date) {
      const item = marketEventOf(run, prices, waiting.shift() as RunEvent);
      if (item) events.push(item);
      if (item?.kind !== "adjustment") continue;
      scale *= Number(item.prices.price) / Number(prices.price);
      prices = item.prices;
    }
    const day: MarketDay = { ...session, ...prices, reference: prices.price, events, listed: [] };
    if (last && !session.halted) {
      const wanted = targets(days.length, Number(prices.price), scale);
      // A share reopens without a band.
      const close = bandedClose(
        run,
        wanted,
        prices.price,
        printed ? "printed" : last.halted ? "lifted" : "binds",
      );
      const listing = session.date < run.expiry && grownBoard(run, prices.board, close.price);
      Object.assign(day, close, listing, { pricedOn: session.date });
    }
    if (session.closingOnly) day.lastHourOf = session.date;
    if (queues) day.locked = queues.get(session.date);
    days.push(day);
  }
  return days;
}

/** Every day of the run, to its expiry. An impossible event is refused here, however late it comes. */
export function marketDays(run: AccountRun): MarketDay[] {
  const sessions = sessionsOf(run);
  return continueDays(run, sessions, [], targetsOf(run, sessions), run.path.kind === "closes");
}
