export { closeValue, contractMargin, type Margin, minimumMargin } from "./contract-margin.ts";
export { type MarginCallPrice, marginCallPrices, postedMargin } from "./margin-calls.ts";
export { type ContractMarginFigures, groupCurve, marginCurve } from "./margin-curve.ts";
export { type MarginGroup, marginGroups } from "./offsets.ts";
export { groupsMargin, type MarkedOption, positionMargin, strategyGroups } from "./position-margin.ts";
