import { runAccount } from "../../../engine/account/life.ts";
import type { AccountRun } from "../../../engine/account/run.ts";
import { TRIALS, type Trial, trialsFrom } from "../../../engine/account/simulation.ts";
import type { Step } from "../../../engine/account/step.ts";

export interface TrialsRequest {
  run: AccountRun;
  /** The index of the step to go on from. */
  step: number;
  onCall: "pay" | "ignore";
}

export interface TrialsProgress {
  done: number;
  /** Those finished since the last message. */
  trials: Trial[];
}

const REPORT_EVERY_MS = 120;

self.onmessage = ({ data: { run, step, onCall } }: MessageEvent<TrialsRequest>): void => {
  const life = runAccount(run);
  const trial = trialsFrom(run, life, life.steps[step] as Step, onCall);
  let trials: Trial[] = [];
  let reported = performance.now();
  for (let done = 1; done <= TRIALS; done++) {
    const result = trial(done);
    if (result) trials.push(result);
    if (done < TRIALS && performance.now() - reported < REPORT_EVERY_MS) continue;
    self.postMessage({ done, trials } satisfies TrialsProgress);
    trials = [];
    reported = performance.now();
  }
};
