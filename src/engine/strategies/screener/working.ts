import {
  type Analysis,
  analyze,
  capitalOf,
  cashBackedCapital,
  isCashBackable,
  type TurnedByCosts,
  turnedByCosts,
  type UnchangedReturn,
  unchangedReturn,
} from "../../analysis/index.ts";
import { type Calculation, difference, given, negated, quotient, smaller } from "../../core/index.ts";
import { bookMargin, type PositionMargin } from "../../margin/index.ts";
import { listingOn, type MarketState } from "../../market/index.ts";
import { subjectOf } from "../../portfolio/index.ts";
import type { FeeSettings } from "../../rules/index.ts";
import { listedTrade } from "../quoted-trades.ts";
import { emptyStrategy, type Strategy, withLegs } from "../strategy.ts";
import type { ScreenRow } from "./row.ts";

/** One lot of a row as a position in the market of its board. */
export function rowStrategy({ legs }: ScreenRow, market: MarketState, fees: FeeSettings): Strategy {
  const marked = legs.map(({ trade }) => {
    const listed = listingOn(market, trade.instrument);
    return { trade, mark: listed && listedTrade(market, listed, trade.side, trade.count)?.mark };
  });
  return withLegs(emptyStrategy(market, fees), marked);
}

/** A row's figures again, each with its working, from the functions that the builder uses. */
export interface RowWorking extends Analysis, UnchangedReturn {
  margin: PositionMargin;
  turned: TurnedByCosts;
  /** Absent where it loses at today's price, or at no lower one. */
  cushion?: Calculation;
  breakEvenMove?: Calculation;
  worstLossShare?: Calculation;
  /** The smallest quote, since each screened strategy takes one contract of each leg. */
  lots?: Calculation;
}

/** How far a break-even lies from the price, as a share of it. */
function explainMove(key: string, { price }: MarketState, breakEven: Calculation): Calculation {
  const today = given("market.price", price);
  const [high, low] = Number(breakEven.value) > Number(price) ? [breakEven, today] : [today, breakEven];
  return quotient({ key, unit: "ratio" }, difference("strategy.distance", high, low), today);
}

export function rowWorking(row: ScreenRow, { book, market }: Strategy): RowWorking {
  const analysis = analyze(book, market);
  const capital = (isCashBackable(book, market) ? cashBackedCapital : capitalOf)(book, market);
  const turned: TurnedByCosts = book.fees.charged ? turnedByCosts(book, market, analysis) : {};
  const price = Number(market.price);
  const nearestTo = (level: number): Calculation | undefined =>
    [...analysis.breakEvens].sort(
      (a, b) => Math.abs(Number(a.value) - level) - Math.abs(Number(b.value) - level),
    )[0];
  const floor = row.cushion !== null && row.cushion < 1 ? nearestTo(price * (1 - row.cushion)) : undefined;
  const missOf = ({ value }: Calculation): number =>
    Math.abs(Math.abs(Number(value) / price - 1) - (row.breakEvenMove ?? 0));
  const [measured] = [...analysis.breakEvens].sort((a, b) => missOf(a) - missOf(b));
  const sizes = row.legs.flatMap(({ trade: { instrument, side }, available }) =>
    available === undefined
      ? []
      : given(
          { key: `market.quoteSize.${side}`, unit: "contracts", subject: subjectOf(instrument) },
          available,
        ),
  );
  return {
    ...analysis,
    ...unchangedReturn(book, market, capital),
    margin: bookMargin(book, market),
    turned,
    cushion: floor && explainMove("market.cushion", market, floor),
    breakEvenMove: measured && explainMove("market.breakEvenMove", market, measured),
    worstLossShare:
      analysis.maxLoss.unlimited || row.capital <= 0
        ? undefined
        : quotient(
            { key: "market.worstLossShare", unit: "ratio" },
            turned.worst ? negated("strategy.maxLoss", turned.worst) : analysis.maxLoss.term,
            capital,
          ),
    lots: row.lots === null ? undefined : smaller({ key: "market.lots", unit: "number" }, sizes),
  };
}
