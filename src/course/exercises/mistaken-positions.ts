import { type OptionType, opposite } from "../../engine/core/index.ts";
import type { Contract } from "../../engine/instruments/index.ts";
import { isOption, type Trade } from "../../engine/portfolio/index.ts";
import { type Strategy, withTrades } from "../../engine/strategies/index.ts";

export function otherType(type: OptionType): OptionType {
  return type === "call" ? "put" : "call";
}

/** The same trade in a contract with other terms. */
export function onTerms(leg: Trade<Contract>, terms: Partial<Contract>): Trade<Contract> {
  return { ...leg, instrument: { ...leg.instrument, ...terms } };
}

/** Applies one change to every option leg, to model a learner's mistake. */
export function withLegChange(
  strategy: Strategy,
  change: (leg: Trade<Contract>) => Partial<Trade>,
): Strategy {
  return withTrades(
    strategy,
    strategy.book.trades.map((leg) => (isOption(leg) ? { ...leg, ...change(leg) } : leg)),
  );
}

export function withUnitSize(strategy: Strategy): Strategy {
  return withLegChange(strategy, (leg) => onTerms(leg, { size: 1 }));
}

export function withoutPremiums(strategy: Strategy): Strategy {
  return withLegChange(strategy, () => ({ price: "0" }));
}

/** The counterparty's position. */
export function mirrored(strategy: Strategy): Strategy {
  return withTrades(
    strategy,
    strategy.book.trades.map((leg) => ({ ...leg, side: opposite(leg.side) })),
  );
}
