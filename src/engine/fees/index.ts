export { feeNameOf, openingFees } from "./trade-fees.ts";
