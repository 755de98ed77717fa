export { contractMargin, type Margin, minimumMargin } from "./contract-margin.ts";
export { marginGroups } from "./groups.ts";
export { type MarginCallPrice, marginCallPrices } from "./margin-calls.ts";
export { marginCurve } from "./margin-curve.ts";
export type { ContractMarginFigures, MarginGroup } from "./offsets/offset.ts";
export { bookMargin, futuresMargin, positionMargin, postedMargin } from "./position-margin.ts";
