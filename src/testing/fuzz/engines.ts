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
import { chanceOfMarginCall, dayCurve, exposure, returnsOf } from "../../engine/analysis/index.ts";
import {
  compareAllocations,
  expiryStatement,
  playPosition,
  playRole,
  readinessOf,
  settle,
} from "../../engine/clearing/index.ts";
import { marginCallPrices, marginCurve } from "../../engine/margin/index.ts";
import { chainOf } from "../../engine/strategies/index.ts";
import { readAccount } from "../../formats/documents/account.ts";
import { readExpiry } from "../../formats/documents/expiry.ts";
import { readPositionExpiry } from "../../formats/documents/position-expiry.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { analyzeStrategy } from "../../index.ts";

/** What the screens ask of the engine as soon as a document of each kind opens. */
export const ENGINES = {
  strategy(document) {
    const { book, market } = readStrategy(document);
    const today = { on: market.date };
    const curves = [dayCurve(book, market, today), marginCurve(book, market), exposure(book, market, today)];
    return {
      analysis: analyzeStrategy(document),
      curves: curves.map((curve) => [0, 1, 2].map((times) => curve(times * market.price))),
      chain: chainOf({ book, market }),
      marginCalls: [marginCallPrices(book, market), chanceOfMarginCall(book, market)],
      returns: returnsOf(book, market),
    };
  },
  expiry(document) {
    const expiry = readExpiry(document);
    const result = settle(expiry);
    const parties = expiry.accounts.slice(0, 2).map(({ id }) => ({
      statement: expiryStatement(expiry, result.steps, id),
      readiness: readinessOf(expiry, id),
      part: playRole(expiry, id, new Map()).pending,
    }));
    return { result, parties, comparison: compareAllocations(expiry) };
  },
  "position-expiry": (document) => playPosition(readPositionExpiry(document)),
  account(document) {
    const run = readAccount(document);
    const simulation = simulateAccount(run);
    const start = trialStart(run, simulation.steps);
    const trial = start && trialsFrom(run, simulation, start, "pay")(1);
    const call = simulation.steps.find((step) => step.called);
    return {
      steps: simulation.steps,
      statement: dailyStatement(simulation.steps),
      spread: trial && resultDistribution([trial]),
      forks: call && forksAt(run, simulation, call),
    };
  },
  saves: ({ saves }) => saves.map(({ strategy }) => analyzeStrategy(strategy)),
  progress: (progress) => dueSkills(mergeProgress(NO_PROGRESS, progress), "1403/10/10"),
  assignment: (assignment) => gradeAnswers(questionsOf(assignment, { seed: 1, version: 2 }), []),
  result(result) {
    const row = regradeFile("file", result);
    return classTable([row], row.assignmentId);
  },
};
