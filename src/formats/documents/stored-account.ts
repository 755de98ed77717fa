import { type AccountRun, repairedRun } from "../../engine/account/index.ts";
import { instrumentId } from "../../engine/instruments/index.ts";
import { isOption } from "../../engine/portfolio/index.ts";

/**
 * Whether an earlier release may have asked another margin of this run: `tse-1405` was corrected, and under any
 * rulebook shares now cover the calls that need the most, where they once covered the lowest strikes.
 */
function mayHaveHadOtherMargin({ market, book, actions }: AccountRun): boolean {
  if (market.rules.id === "tse-1405") return true;
  const trades = [...book.trades, ...actions.filter((action) => action.kind === "order")];
  const calls = trades.filter(({ instrument, side }) => instrument.type === "call" && side === "short");
  const hasShares = market.rules.underlying.hasIssuer && trades.some((trade) => !isOption(trade));
  return hasShares && new Set(calls.map(({ instrument }) => instrumentId(instrument))).size > 1;
}

/** A run from a link, a draft or a host, migrated where it no longer stands. The same object where it needs nothing. */
export function migratedRun(run: AccountRun): AccountRun {
  return mayHaveHadOtherMargin(run) ? repairedRun(run) : run;
}
