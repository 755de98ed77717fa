import { questionsOf } from "../../course/assignments/assignment.ts";
import { classTable, regraded } from "../../course/assignments/class-table.ts";
import { marksOf } from "../../course/assignments/marks.ts";
import { dueSkills, merged, NO_PROGRESS } from "../../course/progress/progress.ts";
import { runAccount } from "../../engine/account/life.ts";
import { spreadOf, trialStart, trialsFrom } from "../../engine/account/simulation.ts";
import { statementOf as dailyStatement } from "../../engine/account/statement.ts";
import { forksAt } from "../../engine/account/what-if.ts";
import { boardOf } from "../../engine/contracts/board-of.ts";
import { compareAllocations } from "../../engine/expiry/comparison.ts";
import { playPart } from "../../engine/expiry/decisions.ts";
import { playPosition } from "../../engine/expiry/position/play.ts";
import { readinessOf } from "../../engine/expiry/readiness.ts";
import { settle } from "../../engine/expiry/settle.ts";
import { statementOf } from "../../engine/expiry/statement.ts";
import { marginCallPrices } from "../../engine/margin/margin-calls.ts";
import { marginCurve } from "../../engine/margin/margin-curve.ts";
import { profitCurve } from "../../engine/strategy/curves.ts";
import { exposure } from "../../engine/strategy/greeks.ts";
import { chanceOfMarginCall } from "../../engine/strategy/margin-call-chance.ts";
import { returnsOf } from "../../engine/strategy/returns.ts";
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
      statement: statementOf(expiry, result.steps, id),
      readiness: readinessOf(expiry, id),
      part: playPart(expiry, id, new Map()).pending,
    }));
    return { result, parties, comparison: compareAllocations(expiry) };
  },
  "position-expiry": playPosition,
  account(run) {
    const life = runAccount(run);
    const start = trialStart(run, life.steps);
    const trial = start && trialsFrom(run, life, start, "pay")(1);
    const call = life.steps.find((step) => step.called);
    return {
      steps: life.steps,
      statement: dailyStatement(life.steps),
      spread: trial && spreadOf([trial]),
      forks: call && forksAt(run, life, call),
    };
  },
  saves: ({ saves }) => saves.map(({ strategy }) => analyzeStrategy(strategy)),
  progress: (progress) => dueSkills(merged(NO_PROGRESS, progress), "1403/10/10"),
  assignment: (assignment) => marksOf(questionsOf(assignment, 1), []),
  result(result) {
    const row = regraded("file", result);
    return classTable([row], row.assignmentId);
  },
};
