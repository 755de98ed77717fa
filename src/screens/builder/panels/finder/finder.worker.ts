import { attempt, type InputError } from "../../../../engine/core/index.ts";
import {
  type FinderQuery,
  findStrategies,
  PRESETS,
  type PresetId,
  type Strategy,
  type Suggestions,
} from "../../../../engine/strategies/index.ts";

export interface FinderRequest {
  strategy: Strategy;
  query: FinderQuery;
}

export interface FinderReply {
  findings?: Suggestions<PresetId>;
  refusal?: Pick<InputError, "code" | "path" | "details">;
}

addEventListener("message", ({ data: { strategy, query } }: MessageEvent<FinderRequest>) => {
  const { value, error } = attempt(() => findStrategies(strategy, query, PRESETS));
  // An error's own fields are lost when it is posted from a worker.
  const answer: FinderReply = error
    ? { refusal: { code: error.code, path: error.path, details: error.details } }
    : { findings: value };
  postMessage(answer);
});
