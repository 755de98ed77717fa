import { listingOn, type MarketState, markOf } from "../../engine/market/index.ts";
import { openOptions, positionIn } from "../../engine/portfolio/index.ts";
import {
  applyPreset,
  listedTrade,
  opened,
  type Preset,
  requoted,
  type Strategy,
  withTrades,
} from "../../engine/strategies/index.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { startOn } from "../../platform/site/broker-fees.ts";

export function isNewPrices(market: MarketState, { market: held }: Strategy): boolean {
  const isLoaded = [market, held].every(({ board }) => board?.kind === "market");
  return isLoaded && market.underlying.name === held.underlying.name && market.rules.id === held.rules.id;
}

/** The same book at new prices. A series that expired while open is dropped, and a typed price is kept. */
function atNewPrices(market: MarketState, held: Strategy): Strategy {
  const expired = openOptions(held.book, held.market).filter(
    ({ instrument }) => instrument.expiry < market.date,
  );
  const trades = held.book.trades.filter(({ instrument }) => !positionIn(expired, instrument));
  const marked = trades.map((trade) => {
    const listed = listingOn(market, trade.instrument);
    const quoted = listed && listedTrade(market, listed, trade.side, trade.count);
    return { trade, mark: quoted?.mark ?? markOf(held.market, trade.instrument) };
  });
  return trades.reduce(
    (strategy, { priceSource }, index) => (priceSource ? requoted(strategy, index) : strategy),
    withTrades({ book: held.book, market }, trades, marked),
  );
}

/**
 * The position on a board that the host has chosen. New prices for the same underlying keep the user's
 * legs; any other board starts from the preset, or from a straddle where it lists one.
 */
export function positionOn(market: MarketState, preset: Preset | undefined, held?: Strategy): Strategy {
  // The legs are checked again, against the new date.
  if (held && isNewPrices(market, held)) return readStrategy(writeStrategy(atNewPrices(market, held)));
  return preset ? applyPreset(startOn(market), preset) : opened(startOn(market));
}
