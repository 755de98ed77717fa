export {
  exampleEvent,
  hasProgress,
  relisted,
  restarted,
  rewound,
  withActions,
  withEvent,
  withPath,
} from "./edits.ts";
export { historyRun, isGuess, lastStart, otherKind, USUAL_TERM } from "./history.ts";
export { brokerCap, CLIENTS, clientCap, type LimitBreach, releaseLevel, sameDirection } from "./limits.ts";
export { capUsageAt, judgeLimits, type LimitsTrial } from "./limits-trial.ts";
export { type Listing, listedMonths, listingsIn, simulatedClose } from "./listing.ts";
export type { MarketDay } from "./market-days.ts";
export { type ExpiryOutlook, expiryOutlook, likelyPrices } from "./outlook.ts";
export { drawnLevels } from "./paths.ts";
export {
  adjustedCloses,
  dayResult,
  dayReturn,
  depositedBetween,
  marginCallPricesAfter,
  marginCallsIn,
  marginState,
  movedFor,
  peakMargin,
} from "./progress.ts";
export { repairedRun, unansweredCall } from "./repair.ts";
export {
  type AccountAction,
  type AccountRun,
  type CorporateEvent,
  type ExpiryChoice,
  MARGIN_CALL_CHOICES,
  MAX_ACTIONS,
  MAX_DAYS,
  type MarginCallAnswer,
  type MarginCallChoice,
  type Order,
  type PricePath,
  type RunEvent,
  STORIES,
} from "./run.ts";
export { marginBeyondOptions, presetOrders, runOf, strategyOf, USUAL_LOTS } from "./scenarios.ts";
export { calendarOfRun, opensOnDayOff } from "./sessions.ts";
export { LEARNER } from "./settlement.ts";
export { type Simulation, simulateAccount } from "./simulation.ts";
export {
  type AccountSnapshot,
  accountMargin,
  accountResult,
  calledAmount,
  equityOf,
  freeCash,
  optionsMargin,
  underlyingHeld,
} from "./state.ts";
export { dailyStatement, type StatementLine } from "./statement.ts";
export type { AccountStep } from "./step.ts";
export {
  type ResultBin,
  type ResultDistribution,
  resultDistribution,
  TRIALS,
  type Trial,
  trialStart,
  trialsFrom,
} from "./trials.ts";
export {
  buyBackRange,
  type ForkOutcome,
  forksAt,
  marginCallChoices,
  outcomeOn,
  tryAction,
  USUAL_EXPIRY,
} from "./what-if.ts";
