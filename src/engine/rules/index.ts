export { RULEBOOKS } from "./all.ts";
export { imeSaffron1401 } from "./ime-saffron-1401.ts";
export { rulebookById, suggestedRulebook } from "./lookup.ts";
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
export { type TradingCalendar, tradingCalendar } from "./working-days.ts";
