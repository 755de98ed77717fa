import { questionsOf } from "../../course/assignments/assignment.ts";
import { classTable, regradeFile } from "../../course/assignments/class-table.ts";
import { gradeAnswers } from "../../course/assignments/grades.ts";
import { dueSkills, mergeProgress, NO_PROGRESS } from "../../course/progress/progress.ts";
import {
  dailyStatement,
  forksAt,
  resultDistribution,
  simulateAccount,
  trialStart,
  trialsFrom,
} from "../../engine/account/index.ts";
import { chanceOfMarginCall, exposure, profitCurve, returnsOf } from "../../engine/analysis/index.ts";
import {
  compareAllocations,
  expiryStatement,
  playPosition,
  playRole,
  readinessOf,
  settle,
} from "../../engine/clearing/index.ts";
import { marginCallPrices, marginCurve } from "../../engine/margin/index.ts";
import { boardOf } from "../../engine/market/index.ts";
import { analyzeStrategy } from "../../index.ts";

/** What the screens ask of the engine as soon as a document of each kind opens. */
export const ENGINES = {
  strategy(strategy) {
    const curves = [profitCurve, marginCurve, exposure].map((curve) => curve(strategy, strategy.date));
    return {
      analysis: analyzeStrategy(strategy),
      curves: curves.map((curve) => [0, 1, 2].map((times) => curve(times * strategy.underlying.price))),
      board: boardOf(strategy),
      calls: [marginCallPrices(strategy), chanceOfMarginCall(strategy)],
      returns: returnsOf(strategy),
    };
  },
  expiry(expiry) {
    const result = settle(expiry);
    const parties = expiry.accounts.slice(0, 2).map(({ id }) => ({
      statement: expiryStatement(expiry, result.steps, id),
      readiness: readinessOf(expiry, id),
      part: playRole(expiry, id, new Map()).pending,
    }));
    return { result, parties, comparison: compareAllocations(expiry) };
  },
  "position-expiry": playPosition,
  account(run) {
    const life = simulateAccount(run);
    const start = trialStart(run, life.steps);
    const trial = start && trialsFrom(run, life, start, "pay")(1);
    const call = life.steps.find((step) => step.called);
    return {
      steps: life.steps,
      statement: dailyStatement(life.steps),
      spread: trial && resultDistribution([trial]),
      forks: call && forksAt(run, life, call),
    };
  },
  saves: ({ saves }) => saves.map(({ strategy }) => analyzeStrategy(strategy)),
  progress: (progress) => dueSkills(mergeProgress(NO_PROGRESS, progress), "1403/10/10"),
  assignment: (assignment) => gradeAnswers(questionsOf(assignment, 1), []),
  result(result) {
    const row = regradeFile("file", result);
    return classTable([row], row.assignmentId);
  },
};
