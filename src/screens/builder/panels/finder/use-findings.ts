import { useEffect, useRef, useState } from "react";
import type { InputError } from "../../../../engine/core/index.ts";
import type { FinderQuery, PresetId, Strategy, Suggestions } from "../../../../engine/strategies/index.ts";
import FinderWorker from "./finder.worker.ts?worker";

export interface Question {
  strategy: Strategy;
  query: FinderQuery;
}

export interface Answer {
  findings?: Suggestions<PresetId>;
  refusal?: Pick<InputError, "code" | "path" | "details">;
}

/** The last answer and the question it was to, which lags behind while a search runs. */
export function useFindings(
  strategy: Strategy,
  query: FinderQuery,
): Answer & { asked?: Question; busy: boolean } {
  const [last, setLast] = useState<Answer & { asked?: Question }>({});
  const idle = useRef<Worker>(undefined);

  useEffect(() => {
    const asked = { strategy, query };
    const worker = idle.current ?? new FinderWorker();
    idle.current = undefined;
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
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
