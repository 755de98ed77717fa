import { dec, total } from "../core/index.ts";
import { isOption } from "../portfolio/index.ts";
import { brokerCap, clientCap, marketFigure, pastClientCap, staysBlocked } from "./limits.ts";
import type { AccountRun, LimitFigures } from "./run.ts";
import { expiring, type Simulator } from "./simulator.ts";
import { optionsMargin } from "./state.ts";

/** The caps that a run starts under. Other traders hold nothing until an event says so. */
export function firstLimits(run: AccountRun): LimitFigures {
  const rules = run.market.rules;
  return { clientCap: clientCap(rules, run.client), marketCap: rules.limits.market?.value };
}

/** The market's block and the broker's, which follow every change in their figures. */
export function reviewBlocks(sim: Simulator): void {
  const { rules, state } = sim;
  const { limits, restrictions } = state;
  const market = (limits.openInterest ?? 0) + marketFigure(expiring(sim));

  const cap = limits.brokerEquity === undefined ? undefined : brokerCap(rules, limits.brokerEquity);
  // An obligation counts at its strike value, unless shares or a bought option cover it.
  const obligations = (cap === undefined ? [] : optionsMargin(state).groups)
    .filter(({ offset }) => !offset.cover)
    .flatMap(({ written, count }) => written.map(({ strike, size }) => dec(strike).times(size).times(count)));
  const broker = total([limits.brokerObligations ?? 0, ...obligations]);

  sim.update({
    restrictions: {
      ...restrictions,
      clientCap: limits.clientCap,
      marketBlocked: staysBlocked(rules, restrictions.marketBlocked, market, limits.marketCap),
      brokerBlocked: staysBlocked(rules, restrictions.brokerBlocked, broker, cap),
    },
  });
}

/** The check after a session, whose finding holds for the next one. */
export function reviewClient(sim: Simulator): void {
  const { positions, limits, restrictions } = sim.state;
  const clientBlocked = pastClientCap(sim.rules, positions.filter(isOption), limits.clientCap);
  if (clientBlocked !== restrictions.clientBlocked)
    sim.update({ restrictions: { ...restrictions, clientBlocked } });
}
