import { type AccountRun, runOf } from "../../engine/account/index.ts";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { startOn } from "../../platform/site/broker-fees.ts";

/** An empty account on ذوب, in a month with a rally and, near its end, a capital increase. */
export function firstRun(): AccountRun {
  return {
    ...runOf(startOn(BUILT_IN_BOARDS[0].market)),
    events: [{ kind: "capital-increase", date: "1403/10/22", increase: "0.5" }],
  };
}
