import { useEffect, useRef, useState } from "react";
import type { FinderQuery, Strategy } from "../../../../engine/strategies/index.ts";
import type { FinderReply, FinderRequest } from "./finder.worker.ts";
import FinderWorker from "./finder.worker.ts?worker";

/** The last answer and the question it was to, which lags behind while a search runs. */
export function useFindings(
  strategy: Strategy,
  query: FinderQuery,
): FinderReply & { asked?: FinderRequest; busy: boolean } {
  const [last, setLast] = useState<FinderReply & { asked?: FinderRequest }>({});
  const idle = useRef<Worker>(undefined);

  useEffect(() => {
    const asked = { strategy, query };
    const worker = idle.current ?? new FinderWorker();
    idle.current = undefined;
    worker.onmessage = ({ data }: MessageEvent<FinderReply>) => {
      idle.current = worker;
      setLast({ ...data, asked });
    };
    worker.onerror = () => setLast({ refusal: { code: "finder-failed", path: "", details: {} }, asked });
    worker.postMessage(asked);
    // A search that nobody waits for any more is stopped, not queued behind.
    return () => (idle.current === worker ? undefined : worker.terminate());
  }, [strategy, query]);

  useEffect(
    () => () => {
      idle.current?.terminate();
      idle.current = undefined;
    },
    [],
  );

  return { ...last, busy: last.asked?.query !== query || last.asked.strategy !== strategy };
}
