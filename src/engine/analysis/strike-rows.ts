import { type Amount, groupedBy, type JalaliDate, OPTION_TYPES, type OptionType } from "../core/index.ts";
import { type Moneyness, moneyness } from "../instruments/index.ts";
import {
  type Caution,
  cautionsOf,
  isStale,
  type MarketContract,
  type UnderlyingBoard,
} from "../market/index.ts";
import { type ContractFigures, contractFigures } from "./contract-figures.ts";

export interface QuotedContract {
  contract: MarketContract;
  /** Unknown without the underlying's price. */
  moneyness: Moneyness | undefined;
  figures: ContractFigures;
  cautions: Caution[];
}

/** A call and a put that share their terms. */
export interface StrikeRow extends Partial<Record<OptionType, QuotedContract>> {
  key: string;
  strike: Amount;
  size: number;
  /** The board's own "at the money": the strike nearest the price. */
  nearest: boolean;
}

export interface SmilePoint {
  type: OptionType;
  strike: number;
  volatility: number;
  /** From a close of an earlier day, and so not to be trusted. */
  stale: boolean;
}

export function quotedContract(
  board: UnderlyingBoard,
  contract: MarketContract,
  rate: number,
): QuotedContract {
  return {
    contract,
    moneyness: board.price === null ? undefined : moneyness(board.rules, contract, board.price),
    figures: contractFigures(board, contract, rate),
    cautions: cautionsOf(board, contract),
  };
}

/** One expiry's contracts by ascending strike. Contracts that repeat the same terms each get a row. */
export function strikeRows(board: UnderlyingBoard, expiry: JalaliDate, rate: number): StrikeRow[] {
  const month = board.contracts.filter((contract) => contract.expiry === expiry);
  month.sort((a, b) => Number(a.strike) - Number(b.strike) || a.size - b.size);
  const gap = (strike: Amount): number => Math.abs(Number(strike) - Number(board.price));
  const least = month.reduce((sofar, { strike }) => Math.min(sofar, gap(strike)), Infinity);
  return groupedBy(month, ({ strike, size }) => `${strike}×${size}`).flatMap((group) => {
    const { strike, size } = group[0];
    const [calls = [], puts = []] = OPTION_TYPES.map((type) =>
      group
        .filter((contract) => contract.type === type)
        .map((contract) => quotedContract(board, contract, rate)),
    );
    return Array.from({ length: Math.max(calls.length, puts.length) }, (_, repeat) => ({
      key: `${strike}×${size}×${repeat}`,
      strike,
      size,
      nearest: board.price !== null && gap(strike) === least,
      call: calls[repeat],
      put: puts[repeat],
    }));
  });
}

/** The most common contract size in a month. Rows of another size are marked. */
export function commonSize(rows: readonly StrikeRow[]): number | undefined {
  return groupedBy(rows, ({ size }) => String(size)).sort((a, b) => b.length - a.length)[0]?.[0].size;
}

export function smileOf(rows: readonly StrikeRow[]): SmilePoint[] {
  return rows
    .flatMap(({ call, put }) => [call, put])
    .flatMap((side) => {
      if (!side || typeof side.figures.volatility === "string") return [];
      const { type, strike } = side.contract;
      const volatility = Number(side.figures.volatility.value);
      return [{ type, strike: Number(strike), volatility, stale: isStale(side.contract) }];
    });
}

const OUTLIER_RATIO = 1.5;

/** Old closes can imply several times the market's volatility, and would flatten the smile on a chart. */
export function withoutOutliers(smile: readonly SmilePoint[]): SmilePoint[] {
  const fresh = smile.filter(({ stale }) => !stale).map(({ volatility }) => volatility);
  const highest = fresh.length > 1 ? OUTLIER_RATIO * Math.max(...fresh) : Infinity;
  return smile.filter(({ volatility }) => volatility <= highest);
}

const NEAR_POINTS = 4;

/** The median volatility near the price, from today's trades where there are any. */
export function volatilityNear(smile: readonly SmilePoint[], price: number): number | undefined {
  const fresh = smile.filter(({ stale }) => !stale);
  const near = [...(fresh.length > 0 ? fresh : smile)]
    .sort((a, b) => Math.abs(a.strike - price) - Math.abs(b.strike - price))
    .slice(0, NEAR_POINTS)
    .map(({ volatility }) => volatility)
    .sort((a, b) => a - b);
  const middle = (near.length - 1) / 2;
  return near.length > 0
    ? ((near[Math.floor(middle)] as number) + (near[Math.ceil(middle)] as number)) / 2
    : undefined;
}
