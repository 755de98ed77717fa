import { analyze, chanceOfProfit, profitAt } from "../../../engine/analysis/index.ts";
import { amount, type Calculation, dec, type Numeric } from "../../../engine/core/index.ts";
import { intrinsicValue, moneyness } from "../../../engine/instruments/index.ts";
import { positionMargin } from "../../../engine/margin/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { modelPremium } from "../../../engine/strategies/index.ts";
import { figureOf } from "../judge.ts";
import type { Line, Notation, Reading } from "../lesson.ts";
import type { BuildScene } from "../scene.ts";
import { cursorOf, optionAt } from "./build.ts";

export function reading(id: string, notation: Notation, figure: Calculation | Numeric): Reading {
  const terms = typeof figure === "object" && "key" in figure ? [figure] : undefined;
  return { id, notation, value: figureOf(figure), terms };
}

/** A line of a worked sum. */
export function line(
  id: string,
  figure: Calculation | Numeric,
  mistakes?: Record<string, Numeric>,
  notation: Line["notation"] = "money",
): Line {
  const wrong = mistakes && Object.entries(mistakes).map(([name, value]) => [name, amount(value)]);
  return { id, notation, value: figureOf(figure), mistakes: wrong && Object.fromEntries(wrong) };
}

export const result = (scene: BuildScene): Reading =>
  reading("result", "result", profitAt(scene.document, cursorOf(scene)));

export function cost({ document }: BuildScene): Reading {
  const { cost: term } = analyze(document);
  const value = dec(term.value);
  return { ...reading(value.lt(0) ? "received" : "paid", "money", value.abs()), terms: [term] };
}

function extreme(id: "maxProfit" | "maxLoss", { document }: BuildScene): Reading {
  const { unlimited, term } = analyze(document)[id];
  if (unlimited) return reading(id, "word", "unlimited");
  return { ...reading(id, "result", dec(term.value).times(id === "maxLoss" ? -1 : 1)), terms: [term] };
}

export const best = (scene: BuildScene): Reading => extreme("maxProfit", scene);
export const worst = (scene: BuildScene): Reading => extreme("maxLoss", scene);

export const margin = (kind: "initial" | "required" | "minimum", { document }: BuildScene): Reading =>
  reading(kind, "money", positionMargin(document)[kind]);

export const state = (scene: BuildScene): Reading =>
  reading("moneyness", "word", moneyness(rulesOf(scene.document), optionAt(scene), cursorOf(scene)));

/** The model's price of the first option today, and its two parts. */
export function valueParts(scene: BuildScene): Reading[] {
  const leg = optionAt(scene);
  const value = modelPremium(scene.document, leg);
  const intrinsic = intrinsicValue(leg, scene.document.underlying.price);
  return [
    reading("value", "money", value),
    reading("intrinsic", "money", intrinsic),
    reading("time-value", "money", dec(value).minus(intrinsic)),
  ];
}

export const chance = ({ document }: BuildScene): Reading =>
  reading("chance", "percent", chanceOfProfit(document, analyze(document).regions));
