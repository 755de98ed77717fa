import type { OrderLeg, WidgetDetails } from "../../embed/types.ts";
import { sameContract } from "../../engine/instruments/index.ts";
import { boardOf } from "../../engine/market/index.ts";
import { isOption, type Strategy } from "../../engine/strategies/index.ts";

/** What a broker's order form needs: each leg, with its symbol where the board lists one. */
export function orderFor(strategy: Strategy): WidgetDetails["order"] {
  const { contracts } = boardOf(strategy);
  const legs = strategy.legs.map((leg): OrderLeg => {
    const { side, count } = leg;
    if (!isOption(leg)) return { type: leg.type, side, count, price: leg.price };
    const { type, strike, size, expiry, premium } = leg;
    const symbol = contracts.find((contract) => sameContract(contract, leg))?.symbol;
    return { type, side, count, strike, size, expiry, premium, ...(symbol && { symbol }) };
  });
  return { underlying: strategy.underlying.name, legs, document: { ...strategy } };
}
