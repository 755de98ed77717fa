import { chanceOfProfit } from "../../../engine/analysis/index.ts";
import { amount, type Calculation, dec, type Numeric } from "../../../engine/core/index.ts";
import { intrinsicValue, moneyness } from "../../../engine/instruments/index.ts";
import { modelPremium } from "../../../engine/pricing/index.ts";
import { analysisOf, explainResult, marginOf } from "../../positions.ts";
import { figureOf } from "../checks.ts";
import type { BuildViewState } from "../experiment-state.ts";
import type { LessonFigure, LessonReading, Notation, WorkingLine } from "../lesson.ts";
import { cursorOf, optionAt } from "./build.ts";

export function reading(id: string, notation: Notation, figure: LessonFigure): LessonReading {
  const terms = typeof figure === "object" && "key" in figure ? [figure] : undefined;
  return { id, notation, value: figureOf(figure), terms };
}

export function line(
  id: string,
  figure: Calculation | Numeric,
  mistakes?: Record<string, Numeric>,
  notation: WorkingLine["notation"] = "money",
): WorkingLine {
  const wrong = mistakes && Object.entries(mistakes).map(([name, value]) => [name, amount(value)]);
  return { id, notation, value: amount(figureOf(figure)), mistakes: wrong && Object.fromEntries(wrong) };
}

type Reader = (state: BuildViewState) => LessonReading;

/** An experiment's `watch`, from one reader for each reading. */
export function readings(...readers: Reader[]): (state: BuildViewState) => LessonReading[] {
  return (state) => readers.map((read) => read(state));
}

export const result = (state: BuildViewState): LessonReading =>
  reading("result", "result", explainResult(state.document, cursorOf(state)));

export function cost({ document }: BuildViewState): LessonReading {
  const { cost: term } = analysisOf(document);
  const value = dec(term.value);
  return { ...reading(value.lt(0) ? "received" : "paid", "money", value.abs()), terms: [term] };
}

function extreme(id: "maxProfit" | "maxLoss"): Reader {
  return ({ document }) => {
    const { unlimited, term } = analysisOf(document)[id];
    if (unlimited) return reading(id, "word", "unlimited");
    const value = dec(term.value).times(id === "maxLoss" ? -1 : 1);
    // A position closed at a profit has no loss to name.
    const label = id === "maxLoss" && value.gt(0) ? "minProfit" : id;
    return { ...reading(label, "result", value), terms: [term] };
  };
}

export const maxProfit: Reader = extreme("maxProfit");
export const maxLoss: Reader = extreme("maxLoss");

export function margin(kind: "initial" | "required" | "minimum"): Reader {
  return ({ document }) => reading(kind, "money", marginOf(document)[kind]);
}

export const moneynessReading = (state: BuildViewState): LessonReading =>
  reading(
    "moneyness",
    "word",
    moneyness(state.document.market.rules, optionAt(state).instrument, cursorOf(state)),
  );

/** The model's price of the first option today, split into intrinsic and time value. */
export function valueParts(state: BuildViewState): LessonReading[] {
  const { instrument } = optionAt(state);
  const { market } = state.document;
  const value = modelPremium(instrument, market);
  const intrinsic = intrinsicValue(instrument, market.price);
  return [
    reading("value", "money", value),
    reading("intrinsic", "money", intrinsic),
    reading("time-value", "money", dec(value).minus(intrinsic)),
  ];
}

export const chance = ({ document }: BuildViewState): LessonReading =>
  reading("chance", "percent", chanceOfProfit(document.book, document.market, analysisOf(document).regions));
