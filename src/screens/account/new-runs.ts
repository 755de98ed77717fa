import {
  type AccountRun,
  type AccountSnapshot,
  calendarOfRun,
  type PricePath,
  runOf,
  strategyOf,
} from "../../engine/account/index.ts";
import { addDays } from "../../engine/core/index.ts";
import { BUILT_IN_BOARDS, type ExampleUnderlying } from "../../engine/market/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { IS_EMBEDDED } from "../../platform/host/embedded.ts";
import { startOn } from "../../platform/site/broker-fees.ts";
import { siteHolidays, todayMarket } from "../../platform/site/today-market.ts";

/** A new random path. Its seed goes into the document, so a link shows the same one. */
export function randomPath(): PricePath {
  return { kind: "random", seed: Math.floor(Math.random() * 1_000_000) };
}

/** Under a band of 3%, a story needs this many days to play out without a queue on most of them. */
const SHORTEST_TERM = 40;

/** An account that starts with a position, on the site's calendar. */
export function startRun(strategy: Strategy): AccountRun {
  return runOf(strategy, siteHolidays());
}

/** An empty account on an example's board today. */
export function todayRun(example?: ExampleUnderlying): AccountRun {
  return startRun(startOn(todayMarket(example, SHORTEST_TERM)));
}

/** An empty account, in a month with a rally and, near its end, a capital increase. A widget keeps its released board. */
export function firstRun(): AccountRun {
  const run = IS_EMBEDDED ? startRun(startOn(BUILT_IN_BOARDS[0].market)) : todayRun();
  const date = calendarOfRun(run).onOrAfter(addDays(run.expiry, -4));
  return { ...run, events: [{ kind: "capital-increase", date, increase: "0.5" }] };
}

/** A run to the next expiry of what is still held. A history has ended and a seed would repeat, so both give way to a new random path. */
export function nextRun(run: AccountRun, settled: AccountSnapshot): AccountRun {
  const { client, band, holidays, path } = run;
  return {
    ...runOf(strategyOf(run, settled), [...holidays, ...siteHolidays()]),
    client,
    band,
    path: path.kind === "closes" || path.kind === "random" ? randomPath() : path,
  };
}
