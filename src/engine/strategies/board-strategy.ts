import { smileOf, strikeRows, volatilityNear } from "../analysis/index.ts";
import { type Amount, attempt, type JalaliDate } from "../core/index.ts";
import {
  type History,
  type HistoryDay,
  hasPrice,
  type ListedContract,
  type MarketContract,
  type UnderlyingBoard,
} from "../market/index.ts";
import { suggestedRulebook } from "../rules/index.ts";
import { opened, practiceBoard } from "./board-changes.ts";
import { applyPreset, USUAL_RATE } from "./catalogue/apply.ts";
import { startNamed } from "./catalogue/starts.ts";
import { legFor, listedLeg } from "./quoted-trades.ts";
import type { Strategy } from "./strategy.ts";

/** Contracts chosen from a board: a positive count is bought and a negative one sold. */
export type Picks = ReadonlyMap<MarketContract, number>;

/** No real underlying lists this many, and a link has to carry them all. */
const MOST_CONTRACTS = 600;
const FALLBACK_VOLATILITY = 0.4;
const CREDIBLE_VOLATILITY = 3;
const PRACTICE_DAYS = 30;

export function listed({
  type,
  strike,
  size,
  expiry,
  symbol,
  close,
  bid,
  ask,
}: MarketContract): ListedContract {
  return {
    type,
    strike,
    size,
    expiry,
    symbol,
    ...(close && { close }),
    ...(bid && { bid }),
    ...(ask && { ask }),
  };
}

function travelling({ contracts }: UnderlyingBoard, price: Amount): MarketContract[] {
  if (contracts.length <= MOST_CONTRACTS) return contracts;
  const gap = ({ strike }: MarketContract): number => Math.abs(Number(strike) - Number(price));
  return [...contracts]
    .sort((a, b) => Number(hasPrice(b)) - Number(hasPrice(a)) || gap(a) - gap(b))
    .slice(0, MOST_CONTRACTS);
}

/** An empty position on a loaded board, at the volatility that one expiry's prices imply near the money. */
export function emptyOn(board: UnderlyingBoard, price: Amount, expiry: JalaliDate, rate: number): Strategy {
  const implied = volatilityNear(smileOf(strikeRows(board, expiry, rate)), Number(price)) ?? Infinity;
  return {
    kind: "strategy",
    version: 1,
    rulebook: board.rules.id,
    date: board.date,
    underlying: { name: board.name, price, ...(board.fund && { fund: true }) },
    volatility: implied <= CREDIBLE_VOLATILITY ? Number(implied.toFixed(3)) : FALLBACK_VOLATILITY,
    rate,
    fees: false,
    board: {
      kind: "market",
      contracts: travelling(board, price).map(listed),
      ...(board.onGoods && { expiryModelled: false }),
    },
    legs: [],
  };
}

export function withPicks(strategy: Strategy, picks: Picks): Strategy {
  const legs = [...picks].flatMap(
    ([contract, count]) =>
      listedLeg(strategy, listed(contract), count > 0 ? "long" : "short", Math.abs(count)) ?? [],
  );
  return { ...strategy, legs };
}

/** Something to start from: a straddle in the chosen month, or else a call, or else nothing. */
export function withOpening(strategy: Strategy, expiry: JalaliDate): Strategy {
  const inMonth =
    strategy.board?.kind === "market" &&
    strategy.board.contracts.find((contract) => contract.expiry === expiry);
  // A preset stays in the month of the legs that it replaces.
  const anchored = inMonth ? { ...strategy, legs: [legFor(strategy, inMonth, "long", 1)] } : strategy;
  const start = (id: "long-straddle" | "long-call"): Strategy | undefined =>
    attempt(() => applyPreset(anchored, startNamed(id))).value;
  return start("long-straddle") ?? start("long-call") ?? strategy;
}

/** A straddle on a practice board at a history's last close, with a month to run. */
export function practiceOn({ name, days }: History, volatility: number): Strategy {
  const { date, close: price } = days[days.length - 1] as HistoryDay;
  const rulebook = suggestedRulebook({ exchange: "tse", date }).id;
  return opened(
    practiceBoard({ rulebook, name, price, date, days: PRACTICE_DAYS }, { volatility, rate: USUAL_RATE }),
  );
}
