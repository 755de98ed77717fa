import { useEffect, useState } from "react";
import type { ScreenRow } from "../../../engine/strategies/index.ts";
import type { ScreenedMarket, ScreenQuery, ScreenReply, ScreenRequest } from "./screener.worker.ts";
import ScreenerWorker from "./screener.worker.ts?worker";

/** A reply, with the question that it answers. */
export interface ScreenAnswer extends ScreenReply {
  market: ScreenedMarket;
  query: ScreenQuery;
}

interface ScreenClient {
  /** Resolves to `undefined` if the worker cannot run. */
  ask(market: ScreenedMarket, query: ScreenQuery): Promise<ScreenAnswer | undefined>;
  close(): void;
}

function connect(): ScreenClient {
  const worker = new ScreenerWorker();
  const waiting = new Map<number, (reply?: ScreenReply) => void>();
  let sent: ScreenedMarket | undefined;
  let [count, failed] = [0, false];
  worker.onmessage = ({ data }: MessageEvent<ScreenReply>) => {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  };
  worker.onerror = () => {
    failed = true;
    for (const answer of waiting.values()) answer();
  };
  return {
    ask: (market, query) =>
      new Promise((resolve) => {
        if (failed) return resolve(undefined);
        const id = ++count;
        waiting.set(id, (reply) => resolve(reply && { ...reply, market, query }));
        worker.postMessage({
          id,
          query,
          market: market === sent ? undefined : market,
        } satisfies ScreenRequest);
        sent = market;
      }),
    close: () => worker.terminate(),
  };
}

interface Screening {
  /** The last one, which lags behind while the worker is busy. */
  answer?: ScreenAnswer;
  busy: boolean;
  failed: boolean;
  /** Every row that passes the filters. */
  allRows(): Promise<ScreenRow[] | undefined>;
}

export function useScreen(market: ScreenedMarket, query: ScreenQuery): Screening {
  const [client, setClient] = useState<ScreenClient>();
  const [{ answer, failed }, setOutcome] = useState<Pick<Screening, "answer" | "failed">>({ failed: false });
  useEffect(() => {
    const connected = connect();
    setClient(connected);
    return connected.close;
  }, []);
  // The worker answers in order, so the last reply is to the last question.
  useEffect(() => {
    void client?.ask(market, query).then((next) => setOutcome({ answer: next, failed: !next }));
  }, [client, market, query]);
  return {
    answer,
    failed,
    busy: !failed && (answer?.market !== market || answer.query !== query),
    allRows: async () => (await client?.ask(market, { ...query, limit: Infinity }))?.rows,
  };
}
