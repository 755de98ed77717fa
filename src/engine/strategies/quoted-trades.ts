import type { Side } from "../core/index.ts";
import { type Contract, contractOf, type Instrument, isContract, UNDERLYING } from "../instruments/index.ts";
import { type ListedContract, listingOn, type MarketState, markOf, tradablePrice } from "../market/index.ts";
import { modelPremium, volatilityAt } from "../pricing/index.ts";
import type { QuotedTrade } from "./strategy.ts";

/** A trade at a real board's price, with the contract's close. That is all that its result at expiry and its margin need. */
export function tradeAtQuote(
  listed: ListedContract,
  side: Side,
  count: number,
): QuotedTrade<Contract> | undefined {
  const quote = tradablePrice(listed, side);
  if (!quote) return undefined;
  const { price, priceSource } = quote;
  return {
    trade: { instrument: contractOf(listed), side, count, price, priceSource },
    mark: listed.close ? { close: listed.close } : {},
  };
}

/** The same, with the volatility that its quotes imply. */
export function listedTrade(
  market: MarketState,
  listed: ListedContract,
  side: Side,
  count: number,
): QuotedTrade<Contract> | undefined {
  const quoted = tradeAtQuote(listed, side, count);
  if (!quoted) return undefined;
  const [bid, ask] = [Number(listed.bid), Number(listed.ask)];
  const volatility = volatilityAt(
    listed,
    market,
    bid > 0 && ask > 0 ? (bid + ask) / 2 : Number(quoted.trade.price),
  );
  return volatility ? { ...quoted, mark: { ...quoted.mark, volatility } } : quoted;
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
