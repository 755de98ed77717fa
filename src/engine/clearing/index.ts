export { proRata, quota } from "./allocation/pro-rata.ts";
export { proRataTie } from "./allocation/tie.ts";
export { trailOf } from "./allocation/trail.ts";
export { contractsOn, isCharge, ledgerAfter, requestsAfter } from "./balances.ts";
export {
  blockedAfter,
  blockedAt,
  MARGIN_KINDS,
  type MarginHistory,
  type MarginInputs,
  type MarginKind,
  marginHistories,
  scenarioMarginInputs,
} from "./blocked-margin.ts";
export { type CalendarDay, haltedClosingOf, settlementSpan, withHolidays } from "./calendar.ts";
export { compareAllocations } from "./comparison.ts";
export {
  alternativesOf,
  type Decision,
  type DecisionAnswers,
  type DecisionChoice,
  playRole,
  type RolePlay,
} from "./decisions.ts";
export {
  addEntry,
  changeEntry,
  changeRulebook,
  type ExpiryList,
  moveTradeEarlier,
  removeEntry,
} from "./edits.ts";
export {
  type ExerciseChoice,
  type ExpiringPosition,
  partyHolding,
  scenarioOf,
  twoPartyScenario,
} from "./from-positions.ts";
export { type ExpiryDuty, expiryDuties } from "./position/duties.ts";
export { playPosition } from "./position/play.ts";
export {
  COUNTERPARTY,
  expiryOf,
  finalPrice,
  heldSeries,
  type PositionExpiry,
  startPositionExpiry,
  withExerciseChoice,
  YOU,
} from "./position/position-expiry.ts";
export type { Reconciliation } from "./position/reconcile.ts";
export { type Forfeit, type Need, type PartyReadiness, readinessOf } from "./readiness.ts";
export {
  ALLOCATIONS,
  type ClearingAccount,
  type ExerciseRequest,
  type ExpiryScenario,
  MAX_ACCOUNTS,
  MAX_TRADES,
  type MatchedTrade,
  SETTLEMENTS,
  type Series,
  type Settlement,
} from "./scenario.ts";
export { openBooks } from "./series-book.ts";
export { type SeriesStatus, seriesStatusAfter } from "./series-status.ts";
export { type AccountResult, type SettledExpiry, settle } from "./settle.ts";
export { explainFuturesMargin, settlementAmounts } from "./settlement-amounts.ts";
export { expiryStatement, explainTransfer } from "./statement.ts";
export {
  type AccountCount,
  type AllocationEvent,
  accountOf,
  assignmentIndex,
  type ClearingReason,
  type ClearingStep,
  type ClearingStepOf,
  type ClearingTransfer,
  type ExpiryEvent,
  type Payment,
  type RequestLine,
  signedAmount,
  type WaitingTable,
} from "./steps.ts";
