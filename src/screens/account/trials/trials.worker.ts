import {
  type AccountRun,
  type AccountStep,
  simulateAccount,
  TRIALS,
  type Trial,
  trialsFrom,
} from "../../../engine/account/index.ts";

export interface TrialsRequest {
  run: AccountRun;
  /** The index of the step to go on from. */
  step: number;
  onCall: "pay" | "ignore";
}

/** Worker i of n takes seeds i, i + n and so on, so the results are the same however many there are. */
export interface TrialsShare extends TrialsRequest {
  worker: number;
  workers: number;
}

/** What has been tried since the last message. A path that cannot happen is tried, but gives no trial. */
export interface TrialsProgress {
  done: number;
  trials: Trial[];
}

const REPORT_EVERY_MS = 120;

self.onmessage = ({ data: { run, step, onCall, worker, workers } }: MessageEvent<TrialsShare>): void => {
  const simulation = simulateAccount(run);
  const trial = trialsFrom(run, simulation, simulation.steps[step] as AccountStep, onCall);
  let progress: TrialsProgress = { done: 0, trials: [] };
  let reported = performance.now();
  for (let seed = worker; seed < TRIALS; seed += workers) {
    const result = trial(seed);
    progress.done++;
    if (result) progress.trials.push(result);
    if (seed + workers < TRIALS && performance.now() - reported < REPORT_EVERY_MS * workers) continue;
    self.postMessage(progress);
    progress = { done: 0, trials: [] };
    reported = performance.now();
  }
};
