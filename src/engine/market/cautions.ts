import { type Amount, amount, dec, type Side } from "../core/index.ts";
import { type Instrument, isContract } from "../instruments/index.ts";
import { type Rulebook, rulebooksSince } from "../rules/index.ts";
import { listingOn } from "./listed-contracts.ts";
import type { MarketContract, Queue } from "./market-file.ts";
import type { MarketState } from "./market-state.ts";
import { type ListedContract, quoteSize } from "./option-chain.ts";
import type { PriceSource, Quote } from "./quote.ts";
import type { UnderlyingBoard } from "./underlying-board.ts";

type QuoteCaution = "wide-spread" | "lone-quote";
export type Caution = QuoteCaution | "stale-close" | "adjusted-size" | "assumed-size";

/** Of a file's contract, or of one on a strategy's board. */
type FilePrices = Partial<Record<keyof Quote, Amount | null>>;

/** As a share of the middle of two prices. */
const WIDE_GAP = 0.2;

export function middleOf({ bid, ask }: FilePrices): Amount | null {
  return bid && ask ? amount(dec(bid).plus(ask).div(2)) : null;
}

/** The gap between the quotes as a share of their middle, or `null` without both. */
export function bidAskSpread({ bid, ask }: FilePrices): number | null {
  return bid && ask ? (2 * (Number(ask) - Number(bid))) / (Number(ask) + Number(bid)) : null;
}

export function isStale({ close, tradedToday }: MarketContract): boolean {
  return close !== null && tradedToday === false;
}

/** Quotes one tick apart are as close as they can be, however cheap the option. */
export function isWide(rules: Rulebook, prices: FilePrices): boolean {
  const gap = Number(prices.ask) - Number(prices.bid);
  return (bidAskSpread(prices) ?? 0) > WIDE_GAP && gap > Number(rules.contract.tick.value);
}

/** A one-sided quote that is far from the close. Real boards show bids of 100 on options worth thousands. */
function isLone(rules: Rulebook, { close, bid, ask }: FilePrices): boolean {
  if (!bid === !ask) return false;
  return !close || isWide(rules, { bid: bid ?? close, ask: ask ?? close });
}

/** Why a trade at the bid or the ask may be far from the contract's worth. */
function quoteCaution(rules: Rulebook, prices: FilePrices): QuoteCaution | undefined {
  if (isWide(rules, prices)) return "wide-spread";
  return isLone(rules, prices) ? "lone-quote" : undefined;
}

/** A later rulebook's usual size is not an adjusted one: real listings used it before that rulebook's date. */
function hasAdjustedSize(rules: Rulebook, { size }: { size: number }): boolean {
  return (
    rules.underlying.hasIssuer && rulebooksSince(rules).every(({ contract }) => contract.size.value !== size)
  );
}

/** What someone should know before trusting a contract's price. */
export function cautionsOf({ rules }: UnderlyingBoard, contract: MarketContract): Caution[] {
  const cautions: (Caution | false | undefined)[] = [
    quoteCaution(rules, contract),
    isStale(contract) && "stale-close",
    hasAdjustedSize(rules, contract) && "adjusted-size",
    contract.sizeAssumed && "assumed-size",
  ];
  return cautions.filter((caution) => typeof caution === "string");
}

export type TradeCaution = Caution | "past-quote" | `${Queue}-queue`;

/** As much of a trade as its cautions depend on. */
interface BoardTrade {
  instrument: Instrument;
  side: Side;
  count: number;
  priceSource?: PriceSource;
}

/** Shares cannot be bought at the close behind a queue of buyers, or sold behind one of sellers. */
function blockingQueue({ board }: MarketState, { side, priceSource }: BoardTrade): Queue | undefined {
  const queue = board?.kind === "market" && priceSource === "close" ? board.queue : undefined;
  return queue === (side === "long" ? "buy" : "sell") ? queue : undefined;
}

/** The same for a trade on a real board. A typed price gets no caution about the quotes. */
export function tradeCautions(
  market: MarketState,
  trade: BoardTrade,
  listed = listingOn(market, trade.instrument),
): TradeCaution[] {
  if (!listed) {
    const queue = !isContract(trade.instrument) && blockingQueue(market, trade);
    return queue ? [`${queue}-queue`] : [];
  }
  const { side, count, priceSource } = trade;
  const isQuoted = priceSource === "bid" || priceSource === "ask";
  const cautions: (TradeCaution | false | undefined)[] = [
    isQuoted && count > (quoteSize(listed, side) ?? Infinity) && "past-quote",
    isQuoted && quoteCaution(market.rules, listed),
    priceSource === "close" && listed.untraded && "stale-close",
    hasAdjustedSize(market.rules, listed) && "adjusted-size",
    listed.sizeAssumed && "assumed-size",
  ];
  return cautions.filter((caution) => typeof caution === "string");
}

/** Why a price may not be had, from the lesser doubt to the greater. */
export const DOUBTS = ["untraded", "one-sided", "queue", "close"] as const;
export type Doubt = (typeof DOUBTS)[number];

/** None for a sound price: a two-sided quote on a contract that traded that day, or the model's. */
export function doubtsOf(market: MarketState, trade: BoardTrade, listed?: ListedContract): Doubt[] {
  if (!listed) return blockingQueue(market, trade) ? ["queue"] : [];
  const { priceSource } = trade;
  if (priceSource === "model") return [];
  const doubts: Doubt[] = listed.untraded ? ["untraded"] : [];
  if (priceSource === "close") doubts.push("close");
  else if (!(Number(listed.bid) > 0 && Number(listed.ask) > 0)) doubts.push("one-sided");
  return doubts;
}
