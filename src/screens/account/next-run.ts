import { type AccountRun, type AccountSnapshot, runOf, strategyOf } from "../../engine/account/index.ts";
import { randomPath } from "./setup/random-path.ts";

/** A run to the next expiry of what is still held. A history has ended and a seed would repeat, so both give way to a new random path. */
export function nextRun(run: AccountRun, settled: AccountSnapshot): AccountRun {
  const { client, band, holidays, path } = run;
  return {
    ...runOf(strategyOf(run, settled)),
    client,
    band,
    holidays,
    path: path.kind === "closes" || path.kind === "random" ? randomPath() : path,
  };
}
