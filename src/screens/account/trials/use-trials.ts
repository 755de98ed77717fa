import { useEffect, useRef, useState } from "react";
import { TRIALS } from "../../../engine/account/simulation.ts";
import type { TrialsProgress, TrialsRequest } from "./trials.worker.ts";
import TrialsWorker from "./trials.worker.ts?worker";

interface Trials extends TrialsProgress {
  state: "idle" | "running" | "done" | "cancelled" | "failed";
}

/** Runs the trials off the main thread. Cancelling, or leaving, ends the worker. */
export function useTrials(): Trials & { start(request: TrialsRequest): void; cancel(): void } {
  const [trials, setTrials] = useState<Trials>({ state: "idle", done: 0, trials: [] });
  const worker = useRef<Worker>(undefined);
  useEffect(() => () => worker.current?.terminate(), []);

  function end(state: Trials["state"]): void {
    worker.current?.terminate();
    worker.current = undefined;
    setTrials((before) => ({ ...before, state }));
  }

  function start(request: TrialsRequest): void {
    worker.current?.terminate();
    const started = new TrialsWorker();
    worker.current = started;
    setTrials({ state: "running", done: 0, trials: [] });
    started.onerror = () => end("failed");
    started.onmessage = ({ data }: MessageEvent<TrialsProgress>) => {
      if (worker.current !== started) return;
      setTrials((before) => ({ ...before, done: data.done, trials: [...before.trials, ...data.trials] }));
      if (data.done === TRIALS) end("done");
    };
    started.postMessage(request);
  }

  return { ...trials, start, cancel: () => end("cancelled") };
}
