import type { ReactNode } from "react";
import type { CachedBoard } from "../../../formats/market/cached.ts";
import { LoadStatus } from "./load-status.tsx";
import type { Feed } from "./use-feed.ts";
import type { LoadState } from "./use-loader.ts";

/** A first load shows its progress. A refresh of the board on show does not, so that the page holds still. */
export function FeedStatus({ feed, shown }: { feed: Feed; shown?: CachedBoard["source"]["way"] }): ReactNode {
  const { fetching, failure, dismiss } = feed;
  const state: LoadState | undefined =
    fetching && fetching !== shown
      ? { stage: "fetching", source: { way: fetching, name: "" } }
      : failure && { stage: "failed", source: { way: failure.way, name: "" }, error: failure.error };
  return state && <LoadStatus loader={{ state, dismiss, load() {} }} hasBoard={shown !== undefined} />;
}
