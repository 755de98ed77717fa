import { useEffect, useState } from "react";
import { TRIALS } from "../../../engine/account/index.ts";
import type { TrialsProgress, TrialsRequest, TrialsShare } from "./trials.worker.ts";
import TrialsWorker from "./trials.worker.ts?worker";

interface Trials extends TrialsProgress {
  state: "idle" | "running" | "done" | "cancelled" | "failed";
}

const MOST_WORKERS = 4;

/** Runs the trials off the main thread, which keeps a core to itself. Cancelling, or leaving, ends them. */
export function useTrials(): Trials & { start(request: TrialsRequest): void; cancel(): void } {
  const [trials, setTrials] = useState<Trials>({ state: "idle", done: 0, trials: [] });
  const [running] = useState(() => new Set<Worker>());
  useEffect(() => () => dismiss(running), [running]);

  function end(state: Trials["state"]): void {
    dismiss(running);
    setTrials((before) => ({ ...before, state }));
  }

  function start(request: TrialsRequest): void {
    dismiss(running);
    setTrials({ state: "running", done: 0, trials: [] });
    const workers = Math.min(navigator.hardwareConcurrency - 1 || 1, MOST_WORKERS);
    let done = 0;
    for (let index = 0; index < workers; index++) {
      const worker = new TrialsWorker();
      running.add(worker);
      worker.onerror = () => end("failed");
      worker.onmessage = ({ data }: MessageEvent<TrialsProgress>) => {
        if (!running.has(worker)) return;
        done += data.done;
        setTrials((before) => ({ ...before, done, trials: [...before.trials, ...data.trials] }));
        if (done === TRIALS) end("done");
      };
      worker.postMessage({ ...request, worker: index, workers } satisfies TrialsShare);
    }
  }

  return { ...trials, start, cancel: () => end("cancelled") };
}

function dismiss(workers: Set<Worker>): void {
  for (const worker of workers) worker.terminate();
  workers.clear();
}
