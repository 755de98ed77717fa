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
export { type Attempt, attempt, InputError, within } from "./errors.ts";
export {
  type Calculation,
  difference,
  given,
  type Label,
  larger,
  modelled,
  nearest,
  type Operation,
  product,
  quotient,
  roundedUp,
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
export { normalDraw, type Random, seededRandom } from "./random.ts";
