export { quantityTerms, signedCost, signedUnits, sizeOf, subjectOf, tradeValue } from "./trade.ts";
