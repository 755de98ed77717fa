export { groupedBy, memoize, sumOf } from "./collections.ts";
export {
  addDays,
  DAYS_PER_YEAR,
  daysBetween,
  fromGregorian,
  type JalaliDate,
  jalaliDate,
  partsOf,
  weekdayOf,
  YEAR_RANGE,
  yearsBetween,
} from "./dates.ts";
export { type Attempt, attempt, type ErrorDetails, InputError, within } from "./errors.ts";
export {
  type Calculation,
  difference,
  given,
  type Label,
  larger,
  modelled,
  nearest,
  negated,
  nextStep,
  type Operation,
  product,
  quotient,
  type Subject,
  smaller,
  sum,
} from "./explanation.ts";
export {
  type Amount,
  amount,
  Decimal,
  dec,
  type Numeric,
  nearestRial,
  RIALS_PER_TOMAN,
  total,
  ZERO,
} from "./money.ts";
export { CONVENTION, type Confidence, type Provenance, type RuleSource } from "./provenance.ts";
export { normalDraw, type Random, seededRandom } from "./random.ts";
export { OPTION_TYPES, type OptionType, opposite, type Side, sideOf, signOf } from "./side.ts";
