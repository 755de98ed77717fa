import { type Calculation, dec } from "../core/index.ts";
import { bookMargin } from "../margin/index.ts";
import type { MarketState } from "../market/index.ts";
import type { Book } from "../portfolio/index.ts";
import { type TurnedByCosts, turnedByCosts } from "./after-costs.ts";
import { type Analysis, analyze } from "./analysis.ts";
import { capitalOf } from "./capital.ts";
import { chanceOfProfit } from "./chance-of-profit.ts";

/** What positions are compared by. */
export interface ComparisonFigures extends Analysis {
  turned: TurnedByCosts;
  chance: Calculation;
  /** Required. */
  margin: Calculation;
  capital: Calculation;
  /** No price loses. On a real board that mostly means a stale quote. */
  riskless: boolean;
  /** The worst loss is more than all that is paid and posted. */
  losesPastCapital: boolean;
}

export function comparisonFigures(book: Book, market: MarketState): ComparisonFigures {
  const analysis = analyze(book, market);
  const capital = capitalOf(book, market);
  return {
    ...analysis,
    turned: turnedByCosts(book, market, analysis),
    chance: chanceOfProfit(book, market, analysis.regions),
    margin: bookMargin(book, market).required,
    capital,
    losesPastCapital: analysis.maxLoss.unlimited || dec(analysis.maxLoss.term.value).gt(capital.value),
    riskless: analysis.regions.every(({ outcome }) => outcome !== "loss"),
  };
}
