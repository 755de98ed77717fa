import {
  analyze,
  chanceOfProfit,
  type Extreme,
  profitAt as explainedProfitAt,
} from "../../engine/analysis/index.ts";
import type { Amount } from "../../engine/core/index.ts";
import { positionMargin } from "../../engine/margin/index.ts";
import { check } from "../documents/check.ts";
import { amountField } from "../documents/fields.ts";
import { readStrategy } from "../documents/strategy.ts";

/** A position at its first expiry, over all prices from zero up. Amounts are decimal strings in rials. */
export interface StrategyAnalysis {
  /** Ascending. A touch of zero counts, and a flat stretch at zero gives its ends. */
  breakEvens: Amount[];
  /** An amount or `"unlimited"`; negative when every price loses. */
  maxProfit: string;
  /** An amount or `"unlimited"`. A loss is positive, so this is negative when every price gains. */
  maxLoss: string;
  /** From 0 to 1: lognormal, with the forward as its mean. */
  chanceOfProfit: number;
  /** Of the option legs, after the rulebook's offsets. */
  margin: { initial: Amount; required: Amount; minimum: Amount };
}

const figureOf = ({ unlimited, term }: Extreme): string => (unlimited ? "unlimited" : term.value);

/** Takes a strategy document. Legs that outlive the first expiry take their model value. */
export function analyzeStrategy(document: unknown): StrategyAnalysis {
  const strategy = readStrategy(document);
  const { breakEvens, maxProfit, maxLoss, regions } = analyze(strategy);
  const { initial, required, minimum } = positionMargin(strategy);
  return {
    breakEvens: breakEvens.map(({ value }) => value),
    maxProfit: figureOf(maxProfit),
    maxLoss: figureOf(maxLoss),
    chanceOfProfit: Number(chanceOfProfit(strategy, regions).value),
    margin: { initial: initial.value, required: required.value, minimum: minimum.value },
  };
}

/** The result of a strategy document at its first expiry, with the underlying at `price`. A loss is negative. */
export function profitAt(document: unknown, price: string | number): Amount {
  return explainedProfitAt(readStrategy(document), check(amountField, price, "price")).value;
}
