import {
  type AccountRun,
  type AccountSnapshot,
  type PricePath,
  runOf,
  strategyOf,
} from "../../engine/account/index.ts";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { startOn } from "../../platform/site/broker-fees.ts";

/** A new random path. Its seed goes into the document, so a link shows the same one. */
export function randomPath(): PricePath {
  return { kind: "random", seed: Math.floor(Math.random() * 1_000_000) };
}

/** An empty account on ذوب, in a month with a rally and, near its end, a capital increase. */
export function firstRun(): AccountRun {
  return {
    ...runOf(startOn(BUILT_IN_BOARDS[0].market)),
    events: [{ kind: "capital-increase", date: "1403/10/22", increase: "0.5" }],
  };
}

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
