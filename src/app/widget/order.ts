import type { OrderLeg, WidgetDetails } from "../../embed/types.ts";
import { isContract, sameInstrument } from "../../engine/instruments/index.ts";
import { chainOf } from "../../engine/strategies/index.ts";
import { fromStrategyDocument, type StrategyDocument } from "../../formats/documents/strategy.ts";

/** What a broker's order form needs: each leg, with its symbol where the board lists one. */
export function orderFor(document: StrategyDocument): WidgetDetails["order"] {
  const strategy = fromStrategyDocument(document);
  const { contracts } = chainOf(strategy);
  const legs = strategy.book.trades.map(({ instrument, side, count, price }): OrderLeg => {
    if (!isContract(instrument)) return { type: instrument.type, side, count, price };
    const { type, strike, size, expiry } = instrument;
    const symbol = contracts.find((contract) => sameInstrument(contract, instrument))?.symbol;
    return { type, side, count, strike, size, expiry, premium: price, ...(symbol && { symbol }) };
  });
  return { underlying: document.underlying.name, legs, document };
}
