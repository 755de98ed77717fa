export { RULEBOOKS } from "./all.ts";
export { holidaysBetween, LUNAR_HOLIDAYS, unknownHolidayYears } from "./holidays.ts";
export { imeSaffron1401 } from "./ime-saffron-1401.ts";
export {
  comparableRulebooks,
  rulebookById,
  rulebooksSince,
  simulatedRulebooks,
  suggestedRulebook,
  tseRulesOn,
} from "./lookup.ts";
export { convention, type Rule, ruleRatio } from "./rule.ts";
export {
  type Allocation,
  type ExpiryProcedure,
  FEE_NAMES,
  type FeeName,
  type FeeRates,
  type FeeRules,
  type FeeSettings,
  type LadderBand,
  NO_FEES,
  type OffsetName,
  type Rulebook,
} from "./rulebook.ts";
export { tse1395 } from "./tse-1395.ts";
export { tse1401 } from "./tse-1401.ts";
export { tse1403 } from "./tse-1403.ts";
export { tse1405 } from "./tse-1405.ts";
export { calendarWith, haltedClosingOn, type TradingCalendar, tradingCalendar } from "./working-days.ts";
