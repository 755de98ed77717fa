export {
  deliveryCharges,
  exerciseCharges,
  explainCharge,
  takesUnderlying,
  type UnitAmount,
} from "./exercise-fees.ts";
export { exerciseCostCurve, tradeFeeFigure } from "./fee-figures.ts";
export { feeSchedule } from "./schedule.ts";
export { feesPaid, tradeFeeRate, tradeFees } from "./trade-fees.ts";
