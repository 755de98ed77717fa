import { useEffect, useEffectEvent, useRef, useState } from "react";
import { InputError } from "../../../engine/core/index.ts";
import { type CachedBoard, datedBoard } from "../../../formats/market/cached.ts";
import { cacheBoard, cachedBoard, useMarketCache } from "../../../platform/market-cache/store.ts";
import { useSite } from "../../../platform/site/site.ts";
import { dayAt } from "../../../platform/today.ts";
import { readInWorker } from "../../../platform/workers/read-in-worker.ts";
import { EXCHANGE_ADDRESS, fetchBoard } from "./fetch-board.ts";

const REFRESH_MS = 60_000;

/** Where a board is fetched from: the site's own feed, or the exchange. */
export type FeedWay = "feed" | "exchange";

export interface Feed {
  /** Set while a board is on its way. */
  fetching?: FeedWay;
  /** Why the last try failed. It stays until one succeeds. */
  failure?: { way: FeedWay; error: InputError };
  /** The last board came, but its source could not renew it. */
  stale?: boolean;
  load(way: FeedWay): void;
  /** Cancels the current load, and dismisses its message. */
  dismiss(): void;
}

async function readFeed(way: FeedWay, signal: AbortSignal): Promise<{ board: CachedBoard; stale: boolean }> {
  const { feed = "", relay = EXCHANGE_ADDRESS } = useSite.getState();
  const { content, pricedAt, stale } = await fetchBoard(way === "feed" ? feed : relay, signal);
  const chain = await readInWorker(content, { signal });
  // Nobody is asked about a feed's columns, since the question would come back at every refresh.
  if (chain.kind !== "chain") throw new InputError("feed-not-a-board");
  return { board: { ...datedBoard(chain, { way, name: "" }, dayAt(pricedAt)), pricedAt }, stale };
}

/** A date that the user corrected outlasts the refreshes of that day. */
function withCorrectedDate(next: CachedBoard, before: CachedBoard | undefined): CachedBoard {
  const dayOf = ({ source, chain, pricedAt = 0 }: CachedBoard): string =>
    [source.way, chain.date, dayAt(pricedAt)].join();
  return before && dayOf(before) === dayOf(next)
    ? { ...next, date: before.date, dateGuessed: before.dateGuessed }
    : next;
}

/**
 * Boards from the network. The site's feed loads by itself, and again each minute while the page is in view, unless
 * the user has chosen another board or `paused` holds. A failure leaves the last board in place.
 */
export function useFeed(paused: boolean, onNewSource: () => void): Feed {
  const hasFeed = useSite(({ feed }) => feed !== undefined);
  const { loaded, board } = useMarketCache();
  const [status, setStatus] = useState<Omit<Feed, "load" | "dismiss">>({});
  const running = useRef<AbortController>(undefined);
  const shown = board?.source.way;

  function dismiss(): void {
    running.current?.abort();
    setStatus({});
  }

  async function load(way: FeedWay): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setStatus((before) => ({ ...before, fetching: way }));
    try {
      const { board: next, stale } = await readFeed(way, signal);
      if (signal.aborted) return;
      if (shown !== way) onNewSource();
      setStatus({ stale });
      await cacheBoard(withCorrectedDate(next, await cachedBoard()));
    } catch (thrown) {
      const error = thrown instanceof InputError ? thrown : new InputError("market-read-failed");
      if (!signal.aborted) setStatus({ failure: { way, error } });
    }
  }

  const refresh = useEffectEvent(() => {
    if (document.visibilityState === "visible" && !status.fetching) void load("feed");
  });
  const stop = useEffectEvent(dismiss);
  const follows = hasFeed && loaded && !paused && (shown === undefined || shown === "feed");
  useEffect(() => {
    if (!follows) return undefined;
    const listening = new AbortController();
    const timer = setInterval(() => refresh(), REFRESH_MS);
    document.addEventListener("visibilitychange", () => refresh(), { signal: listening.signal });
    addEventListener("online", () => refresh(), { signal: listening.signal });
    refresh();
    return () => {
      clearInterval(timer);
      listening.abort();
      stop();
    };
  }, [follows]);
  useEffect(() => () => running.current?.abort(), []);

  return { ...status, load: (way) => void load(way), dismiss };
}
