import type { JalaliDate } from "../../engine/core/index.ts";
import { fromExpiryDocument } from "../../formats/documents/expiry.ts";
import { fromStrategyDocument } from "../../formats/documents/strategy.ts";
import { type ExerciseKind, KINDS } from "./catalogue.ts";
import { withinTolerance } from "./grade.ts";
import { adjustment, fees, positionLimit } from "./kinds/account.ts";
import { defaultPenalty, matching, whoIsAssigned } from "./kinds/allocation.ts";
import { matchCurve, matchOutlook } from "./kinds/building.ts";
import { premiumCost, readName } from "./kinds/contracts.ts";
import { drawPayoff, drawStrategy } from "./kinds/drawing.ts";
import { expiryOrder, noRequest, settlement } from "./kinds/exercising.ts";
import { initialMargin, marginCall, requiredMargin } from "./kinds/margin.ts";
import { classifyMoneyness, gainOrLoss, timeValue } from "./kinds/moneyness.ts";
import { breakEven, hedgedProfit, profit } from "./kinds/payoff.ts";
import { closePosition, obligation } from "./kinds/positions.ts";
import { timeAndVolatility, worstLoss } from "./kinds/risk.ts";
import { futuresExercise, futuresResult, readSymbol, saffronProfit } from "./kinds/saffron.ts";
import { teacherPositionProblem } from "./kinds/teacher-position.ts";
import { teacherScenarioProblem } from "./kinds/teacher-scenario.ts";
import type { Distractor, Exercise, ExerciseGenerator, KeyedTask, Problem } from "./problem.ts";
import { createRng } from "./rng.ts";
import type { TeacherExample } from "./teacher-example.ts";
import { type GeneratorVersion, generatorSetting } from "./versions.ts";

/** The source, seed and version that regenerate an exercise on any device. */
export interface SeededQuestion {
  source: ExerciseKind | TeacherExample;
  seed: number;
  version: GeneratorVersion;
}

const GENERATORS: Record<ExerciseKind, ExerciseGenerator> = {
  obligation,
  "close-position": closePosition,
  "read-name": readName,
  "premium-cost": premiumCost,
  moneyness: classifyMoneyness,
  "gain-or-loss": gainOrLoss,
  "time-value": timeValue,
  profit,
  "break-even": breakEven,
  "draw-payoff": drawPayoff,
  "hedged-profit": hedgedProfit,
  "draw-strategy": drawStrategy,
  "match-curve": matchCurve,
  "match-outlook": matchOutlook,
  "time-and-volatility": timeAndVolatility,
  "worst-loss": worstLoss,
  "initial-margin": initialMargin,
  "required-margin": requiredMargin,
  "margin-call": marginCall,
  fees,
  adjustment,
  "position-limit": positionLimit,
  "no-request": noRequest,
  settlement,
  "expiry-order": expiryOrder,
  matching,
  "who-is-assigned": whoIsAssigned,
  "default-penalty": defaultPenalty,
  "futures-result": futuresResult,
  "read-symbol": readSymbol,
  "saffron-profit": saffronProfit,
  "futures-exercise": futuresExercise,
};

/** The distractors at least two tolerances from every other answer. */
function unambiguousDistractors({ task, right, distractors }: KeyedTask): Distractor[] {
  const answers = [right, ...distractors.map(({ answer }) => answer)];
  return distractors.filter(
    (distractor) =>
      answers.filter((other) => withinTolerance(task, distractor.answer, other, 2)).length === 1,
  );
}

function isUnambiguous(problem: Problem): boolean {
  const options =
    problem.task.form === "choice" ? problem.task.options.map((option) => JSON.stringify(option)) : [];
  return (
    new Set(options).size === options.length &&
    unambiguousDistractors(problem).length === problem.distractors.length
  );
}

/** `today` dates the exercise, and changes no answer. */
export function generate({ source, seed, version }: SeededQuestion, today?: JalaliDate): Exercise {
  const rng = createRng(seed);
  if (typeof source !== "string") {
    // A teacher's figures cannot be redrawn, so ambiguous distractors are dropped.
    const { document, title } = source;
    const isPosition = document.kind === "strategy";
    const problem = isPosition
      ? teacherPositionProblem(rng, fromStrategyDocument(document))
      : teacherScenarioProblem(rng, fromExpiryDocument(document));
    return {
      ...problem,
      distractors: unambiguousDistractors(problem),
      name: document.kind,
      title,
      skill: isPosition ? "strategies" : "exercise",
    };
  }
  const setting = generatorSetting(version, today);
  for (;;) {
    const problem = GENERATORS[source](rng, setting);
    if (problem && isUnambiguous(problem)) return { ...problem, name: source, ...KINDS[source] };
  }
}
