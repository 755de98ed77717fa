import { type Amount, amount, dec } from "../core/index.ts";
import { sameContract } from "../instruments/index.ts";
import { RULEBOOKS, type Rulebook, rulesOf } from "../rules/index.ts";
import { isOption, type Leg, type Strategy } from "../strategies/index.ts";
import type { MarketContract } from "./market-file.ts";
import type { UnderlyingBoard } from "./underlying-board.ts";

type QuoteCaution = "wide-spread" | "lone-quote";
export type Caution = QuoteCaution | "stale-close" | "adjusted-size" | "assumed-size";

/** Of a file's contract, or of one on a strategy's board. */
type Prices = Partial<Record<"close" | "bid" | "ask", Amount | null>>;

/** As a share of the middle of two prices. */
const WIDE_GAP = 0.2;

export function middleOf({ bid, ask }: Prices): Amount | null {
  return bid && ask ? amount(dec(bid).plus(ask).div(2)) : null;
}

/** The gap between the quotes as a share of their middle, or `null` without both. */
export function bidAskSpread(prices: Prices): number | null {
  const middle = middleOf(prices);
  return middle === null ? null : (Number(prices.ask) - Number(prices.bid)) / Number(middle);
}

export function isStale({ close, tradedToday }: MarketContract): boolean {
  return close !== null && tradedToday === false;
}

/** Quotes one tick apart are as close as they can be, however cheap the option. */
export function isWide(rules: Rulebook, prices: Prices): boolean {
  const gap = Number(prices.ask) - Number(prices.bid);
  return (bidAskSpread(prices) ?? 0) > WIDE_GAP && gap > Number(rules.contract.tick.value);
}

/** A quote with none opposite, that no close near it bears out. Bids of 100 wait on options worth thousands. */
function isLone(rules: Rulebook, { close, bid, ask }: Prices): boolean {
  if (!bid === !ask) return false;
  return !close || isWide(rules, { bid: bid ?? close, ask: ask ?? close });
}

/** Why a trade at the bid or the ask may be far from the contract's worth. */
function quoteCaution(rules: Rulebook, prices: Prices): QuoteCaution | undefined {
  if (isWide(rules, prices)) return "wide-spread";
  return isLone(rules, prices) ? "lone-quote" : undefined;
}

/** Listings took up a new usual size before the notice that begins its rulebook here, so a later one counts. */
function hasAdjustedSize(rules: Rulebook, { size }: { size: number }): boolean {
  const since = ({ suggested }: Rulebook): string => suggested.from ?? "";
  const usual = RULEBOOKS.filter(
    (other) => other.exchange === rules.exchange && since(other) >= since(rules),
  );
  return rules.underlying === "shares" && usual.every(({ contract }) => contract.size.value !== size);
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

/** The same for a leg on a market board. A price that the user typed is their own affair. */
export function legCautions(strategy: Strategy, leg: Leg): (QuoteCaution | "adjusted-size")[] {
  if (strategy.board?.kind !== "market" || !isOption(leg)) return [];
  const rules = rulesOf(strategy);
  const listed = strategy.board.contracts.find((contract) => sameContract(contract, leg));
  if (!listed) return [];
  const atQuote = leg.priceSource === "bid" || leg.priceSource === "ask";
  return [
    atQuote && quoteCaution(rules, listed),
    hasAdjustedSize(rules, listed) && ("adjusted-size" as const),
  ].filter((caution) => typeof caution === "string");
}
