import type { ReactNode } from "react";
import type { CachedBoard } from "../../../formats/market/cached.ts";
import { LoadFailure, LoadProgress } from "./load-status.tsx";
import type { Feed } from "./use-feed.ts";

/** A first load shows its progress. A refresh of the board on show does not, so that the page holds still. */
export function FeedStatus({ feed, shown }: { feed: Feed; shown?: CachedBoard["source"]["way"] }): ReactNode {
  const { fetching, failure, dismiss } = feed;
  if (fetching && fetching !== shown) return <LoadProgress stage="fetching" onCancel={dismiss} />;
  return (
    failure && (
      <LoadFailure
        source={{ way: failure.way, name: "" }}
        error={failure.error}
        hasBoard={shown !== undefined}
        inBackground={failure.way === shown}
        onDismiss={dismiss}
      />
    )
  );
}
