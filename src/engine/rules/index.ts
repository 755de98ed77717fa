export { RULEBOOKS } from "./all.ts";
export { imeSaffron1401 } from "./ime-saffron-1401.ts";
export { rulesOf, suggestedRulebook } from "./lookup.ts";
export {
  CONVENTION,
  type Confidence,
  convention,
  type Provenance,
  type Rule,
  type RuleSource,
} from "./rule.ts";
export {
  type Allocation,
  type ExpiryProcedure,
  FEE_NAMES,
  type FeeName,
  type FeeRates,
  type LadderBand,
  type Offset,
  type Rulebook,
} from "./rulebook.ts";
export { tse1395 } from "./tse-1395.ts";
export { tse1401 } from "./tse-1401.ts";
export { tse1403 } from "./tse-1403.ts";
export { type TradingCalendar, tradingCalendar } from "./working-days.ts";
