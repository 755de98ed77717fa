import {
  analyze,
  chanceOfProfit,
  currentResult,
  type Extreme,
  profitAt as explainedProfitAt,
} from "../../engine/analysis/index.ts";
import { bookMargin } from "../../engine/margin/index.ts";
import { check } from "../documents/check.ts";
import { amountField } from "../documents/fields.ts";
import { readStrategy } from "../documents/strategy.ts";

/** A position at its first expiry, over all prices from zero up. Amounts are decimal strings in rials. */
export interface StrategyAnalysis {
  /** Ascending. A touch of zero counts, and a flat stretch at zero gives its ends. */
  breakEvens: string[];
  /** An amount or `"unlimited"`; negative when every price loses. */
  maxProfit: string;
  /** An amount or `"unlimited"`. A loss is positive, so this is negative when every price gains. */
  maxLoss: string;
  /** From 0 to 1: lognormal, with the forward as its mean. */
  chanceOfProfit: number;
  /** Of the open options, after the rulebook's offsets. */
  margin: { initial: string; required: string; minimum: string };
  /** Set only where the position is too tangled to search in full. The margin is then safe, but may be above the least. */
  marginIsUpperBound?: true;
  /** What closing trades have made against the average price, before fees. A loss is negative. */
  realised: string;
  /** What the open positions have made at their closes, before fees. */
  unrealised: string;
}

const figureOf = ({ unlimited, term }: Extreme): string => (unlimited ? "unlimited" : term.value);

/** Takes a strategy document. Legs that outlive the first expiry take their model value. */
export function analyzeStrategy(document: unknown): StrategyAnalysis {
  const { book, market } = readStrategy(document);
  const { realised, unrealised } = currentResult(book, market);
  const { breakEvens, maxProfit, maxLoss, regions } = analyze(book, market);
  const { initial, required, minimum, isLeast } = bookMargin(book, market);
  return {
    breakEvens: breakEvens.map(({ value }) => value),
    maxProfit: figureOf(maxProfit),
    maxLoss: figureOf(maxLoss),
    chanceOfProfit: Number(chanceOfProfit(book, market, regions).value),
    margin: { initial: initial.value, required: required.value, minimum: minimum.value },
    ...(!isLeast && { marginIsUpperBound: true }),
    realised: realised.value,
    unrealised: unrealised.value,
  };
}

/** The result of a strategy document at its first expiry, with the underlying at `price`. A loss is negative. */
export function profitAt(document: unknown, price: string | number): string {
  const { book, market } = readStrategy(document);
  return explainedProfitAt(book, market, check(amountField, price, "price")).value;
}
