import type { Side } from "../core/index.ts";
import { type Contract, contractOf, type Instrument, isContract, UNDERLYING } from "../instruments/index.ts";
import { type ListedContract, listingOn, type MarketState, markOf, tradablePrice } from "../market/index.ts";
import { modelPremium, volatilityAt } from "../pricing/index.ts";
import type { QuotedTrade } from "./strategy.ts";

/** A trade at a real board's price, with the contract's close and the volatility that its quotes imply. */
export function listedTrade(
  market: MarketState,
  listed: ListedContract,
  side: Side,
  count: number,
): QuotedTrade<Contract> | undefined {
  const quote = tradablePrice(listed, side);
  if (!quote) return undefined;
  const { close, bid, ask } = listed;
  const fair = Number(bid) > 0 && Number(ask) > 0 ? (Number(bid) + Number(ask)) / 2 : Number(quote.price);
  const volatility = volatilityAt(listed, market, fair);
  return {
    trade: { instrument: contractOf(listed), side, count, ...quote },
    mark: { ...(close && { close }), ...(volatility && { volatility }) },
  };
}

/** A trade at today's price: the close that the user gave, else the board's quote, else the model's price. */
export function quoteTrade(market: MarketState, traded: Instrument, side: Side, count: number): QuotedTrade {
  if (!isContract(traded)) {
    const priceSource = market.board?.kind === "market" && !market.board.prices ? "close" : "model";
    return { trade: { instrument: UNDERLYING, side, count, price: market.price, priceSource } };
  }
  const terms = { instrument: contractOf(traded), side, count };
  const listed = listingOn(market, traded);
  const { close } = markOf(market, traded);
  if (close !== undefined && close !== listed?.close)
    return { trade: { ...terms, price: close, priceSource: "close" } };
  const quoted = listed && listedTrade(market, listed, side, count);
  return quoted ?? { trade: { ...terms, price: modelPremium(traded, market), priceSource: "model" } };
}
