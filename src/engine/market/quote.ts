import type { Amount, Side } from "../core/index.ts";

/** A contract's prices, as the exchange quotes them. One that does not exist is absent. */
export interface Quote {
  close?: Amount;
  bid?: Amount;
  ask?: Amount;
}

/** Where a price came from. */
export type PriceSource = "model" | keyof Quote;

/** A buyer pays the ask and a seller gets the bid; the close stands in where that side is empty. */
export function tradablePrice(
  quote: Quote,
  side: Side,
): { price: Amount; priceSource: PriceSource } | undefined {
  const priceSource = ([side === "long" ? "ask" : "bid", "close"] as const).find(
    (name) => Number(quote[name]) > 0,
  );
  return priceSource && { price: quote[priceSource] as Amount, priceSource };
}
