import { type ExerciseKind, KINDS } from "./catalogue.ts";
import { diceOf } from "./dice.ts";
import { alike } from "./grade.ts";
import { adjustment, fees, positionLimit } from "./kinds/account.ts";
import { defaultPenalty, matching, whoIsAssigned } from "./kinds/allocation.ts";
import { matchCurve, matchOutlook } from "./kinds/building.ts";
import { premiumCost, readName } from "./kinds/contracts.ts";
import { drawPayoff, drawStrategy } from "./kinds/drawing.ts";
import { expiryOrder, noRequest, settlement } from "./kinds/exercising.ts";
import { initialMargin, marginCall, requiredMargin } from "./kinds/margin.ts";
import { gainOrLoss, judgeMoneyness, timeValue } from "./kinds/moneyness.ts";
import { ownPosition } from "./kinds/own-position.ts";
import { ownScenario } from "./kinds/own-scenario.ts";
import { breakEven, hedgedProfit, profit } from "./kinds/payoff.ts";
import { closePosition, obligation } from "./kinds/positions.ts";
import { timeAndVolatility, worstLoss } from "./kinds/risk.ts";
import { futuresExercise, futuresResult, readSymbol, saffronProfit } from "./kinds/saffron.ts";
import type { OwnExample } from "./own.ts";
import type { Dealer, Exercise, Keyed, Problem, Trap } from "./problem.ts";

/** All that it takes to deal an exercise again, on any device. */
export interface Question {
  source: ExerciseKind | OwnExample;
  seed: number;
}

const DEALERS: Record<ExerciseKind, Dealer> = {
  obligation,
  "close-position": closePosition,
  "read-name": readName,
  "premium-cost": premiumCost,
  moneyness: judgeMoneyness,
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

/** The traps that lie far enough from every other answer for their diagnosis to be sure. */
function sureTraps({ task, right, traps }: Keyed): Trap[] {
  const answers = [right, ...traps.map(({ answer }) => answer)];
  return traps.filter((trap) => answers.filter((other) => alike(task, trap.answer, other, 2)).length === 1);
}

function isClear(problem: Problem): boolean {
  const options =
    problem.task.form === "choice" ? problem.task.options.map((option) => JSON.stringify(option)) : [];
  return new Set(options).size === options.length && sureTraps(problem).length === problem.traps.length;
}

export function deal({ source, seed }: Question): Exercise {
  const dice = diceOf(seed);
  if (typeof source !== "string") {
    // A teacher's figures cannot be dealt again, so a mistake that they hide goes undiagnosed.
    const { document, title } = source;
    const isPosition = document.kind === "strategy";
    const problem = isPosition ? ownPosition(dice, document) : ownScenario(dice, document);
    return {
      ...problem,
      traps: sureTraps(problem),
      name: document.kind,
      title,
      skill: isPosition ? "strategies" : "exercise",
    };
  }
  for (;;) {
    const problem = DEALERS[source](dice);
    if (problem && isClear(problem)) return { ...problem, name: source, ...KINDS[source] };
  }
}
