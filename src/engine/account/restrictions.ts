import { dec, total } from "../core/index.ts";
import { rulesOf } from "../rules/index.ts";
import { brokerCap, clientCap, marketFigure, pastClientCap, staysBlocked } from "./limits.ts";
import type { AccountRun, LimitFigures } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { groupsOf } from "./state.ts";

/** The caps that a run starts under. No other trader is about until an event brings some in. */
export function firstLimits(run: AccountRun): LimitFigures {
  const rules = rulesOf(run);
  return { clientCap: clientCap(rules, run.client), marketCap: rules.limits.market?.value };
}

/** The market's block and the broker's, which follow every change in their figures. */
export function reviewBlocks(book: Simulator): void {
  const { rules, balances, run } = book;
  const { limits, restrictions, positions } = balances;
  const own = marketFigure(positions.filter(({ expiry }) => expiry === run.expiry));
  const market = (limits.openInterest ?? 0) + own;

  const cap = limits.brokerEquity === undefined ? undefined : brokerCap(rules, limits.brokerEquity);
  // An obligation counts at its strike value, unless shares or a bought option cover it.
  const obligations = (cap === undefined ? [] : groupsOf(rules, balances)).flatMap((group) => {
    const bare =
      group.kind === "straddle" ? [group.short, group.put] : group.kind === "uncovered" ? [group.short] : [];
    return bare.map(({ strike, size }) => dec(strike).times(size).times(group.count));
  });
  const broker = total([limits.brokerObligations ?? 0, ...obligations]);

  book.update({
    restrictions: {
      ...restrictions,
      clientCap: limits.clientCap,
      marketBlocked: staysBlocked(rules, restrictions.marketBlocked, market, limits.marketCap),
      brokerBlocked: staysBlocked(rules, restrictions.brokerBlocked, broker, cap),
    },
  });
}

/** The check after a session, whose finding holds for the next one. */
export function reviewClient(book: Simulator): void {
  const { positions, limits, restrictions } = book.balances;
  const clientBlocked = pastClientCap(book.rules, positions, limits.clientCap);
  if (clientBlocked !== restrictions.clientBlocked)
    book.update({ restrictions: { ...restrictions, clientBlocked } });
}
