import { attempt } from "../../../../engine/core/index.ts";
import { findStrategies, PRESETS } from "../../../../engine/strategies/index.ts";
import type { Answer, Question } from "./use-findings.ts";

addEventListener("message", ({ data: { strategy, query } }: MessageEvent<Question>) => {
  const { value, error } = attempt(() => findStrategies(strategy, query, PRESETS));
  // An error's own fields do not survive the crossing.
  const answer: Answer = error
    ? { refusal: { code: error.code, path: error.path, details: error.details } }
    : { findings: value };
  postMessage(answer);
});
