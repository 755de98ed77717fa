import {
  type Amount,
  amount,
  type Calculation,
  DAYS_PER_YEAR,
  daysBetween,
  dec,
  given,
  modelled,
  product,
  quotient,
} from "../core/index.ts";
import { strikesOf } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry, openContracts } from "../portfolio/index.ts";
import { extremePrice, holdsAbove, netResult, withFeesCharged } from "./after-costs.ts";
import { analyze } from "./analysis.ts";
import { capitalOf, cashBackedCapital, isCashBackable } from "./capital.ts";
import { targetAt } from "./distribution.ts";
import { profitAt } from "./payoff.ts";

export interface PeriodReturn {
  period: Calculation;
  /** Simple: the period's return, times the periods in a year. Absent on expiry day, and outside `YEARLY_RANGE`. */
  yearly?: Calculation;
  /** Set in its place where the loss would pass all the capital within a year. */
  yearlyBelow?: number;
  /** Were the period's return reinvested all year. Absent where that says nothing: a loss, or a gain past tenfold. */
  compounded?: number;
}

export interface ReturnOutcome extends PeriodReturn {
  /** A `rise` and a `fall` are of one standard deviation. */
  name: "best" | "rise" | "unchanged" | "fall" | "worst";
  price: Amount;
  /** An extreme that holds from this price upward. */
  above: boolean;
  /** The strike at which it stops holding, as between a strangle's two. */
  upTo?: Amount;
  result: Calculation;
}

export interface BookReturns {
  capital: Calculation;
  days: number;
  /** None where the position ties up nothing. */
  outcomes: ReturnOutcome[];
  /** The extreme that has no outcome, because it has no limit. */
  unlimited?: "best" | "worst";
  /** For written puts alone: the return at an unchanged price, with their strike value set aside. */
  cashBacked?: UnchangedReturn;
  riskFree: PeriodReturn;
}

/** What the capital earns if the price does not move. */
export interface UnchangedReturn extends Partial<PeriodReturn> {
  capital: Calculation;
  result: Calculation;
}

/** Nobody can repeat for a year a loss that takes all the capital, and a gain past tenfold compares with nothing. */
export const YEARLY_RANGE = { least: -1, most: 10 };

/** Where a result that is level from `price` upward first changes. */
function endOfLevel(book: Book, market: MarketState, price: Amount): Amount | undefined {
  const level = profitAt(book, market, price).value;
  return strikesOf(openContracts(book, market)).find(
    (strike) => dec(strike).gt(price) && profitAt(book, market, amount(dec(strike).plus(1))).value !== level,
  );
}

function yieldOver(period: Calculation, days: number): PeriodReturn {
  if (days === 0) return { period };
  const periods = quotient(
    { key: "strategy.periodsInYear", unit: "number" },
    given({ key: "strategy.year", unit: "days" }, DAYS_PER_YEAR),
    given({ key: "strategy.daysLeft", unit: "days" }, days),
  );
  const compounded = (1 + Number(period.value)) ** (DAYS_PER_YEAR / days) - 1;
  const yearly = product({ key: "strategy.yearlyReturn", unit: "ratio" }, [period, periods]);
  if (Number(yearly.value) < YEARLY_RANGE.least) return { period, yearlyBelow: YEARLY_RANGE.least };
  if (Number(yearly.value) > YEARLY_RANGE.most) return { period };
  return {
    period,
    yearly,
    ...(Number(period.value) > 0 && compounded <= YEARLY_RANGE.most && { compounded }),
  };
}

const periodReturn = (result: Calculation, capital: Calculation): Calculation =>
  quotient({ key: "strategy.periodReturn", unit: "ratio" }, result, capital);

/** After all costs where the book counts fees, and otherwise before any. It has no return without capital. */
export function unchangedReturn(book: Book, market: MarketState, capital: Calculation): UnchangedReturn {
  const result = (book.fees.charged ? netResult : profitAt)(book, market, market.price);
  const days = daysBetween(market.date, firstExpiry(book, market));
  return { capital, result, ...(dec(capital.value).gt(0) && yieldOver(periodReturn(result, capital), days)) };
}

/** What money earns without risk in so many days, as a fraction. */
export function riskFreeReturn(rate: number, days: number): number {
  return Math.expm1((rate * days) / DAYS_PER_YEAR);
}

/** The return on the capital tied up until the first expiry, after all fees, whether or not the chart counts them. */
export function returnsOf(held: Book, market: MarketState): BookReturns {
  const book = withFeesCharged(held);
  const day = firstExpiry(book, market);
  const days = daysBetween(market.date, day);
  const capital = capitalOf(book, market);
  const { maxProfit, maxLoss } = analyze(book, market);
  const moved = (deviations: number): Amount | undefined =>
    days > 0 ? targetAt(market, day, deviations) : undefined;
  const prices = {
    best: extremePrice(market, maxProfit),
    rise: moved(1),
    unchanged: market.price,
    fall: moved(-1),
    worst: extremePrice(market, maxLoss),
  };
  const outcomes = (["best", "rise", "unchanged", "fall", "worst"] as const).flatMap(
    (name): ReturnOutcome[] => {
      const price = prices[name];
      if (!price || dec(capital.value).lte(0)) return [];
      const above = (name === "best" || name === "worst") && holdsAbove(book, market, price);
      const result = netResult(book, market, price, above);
      return [
        {
          name,
          price,
          above,
          upTo: above ? endOfLevel(book, market, price) : undefined,
          result,
          ...yieldOver(periodReturn(result, capital), days),
        },
      ];
    },
  );
  const interest = modelled(
    { key: "strategy.riskFreeReturn", unit: "ratio" },
    dec(riskFreeReturn(market.rate, days)).toDecimalPlaces(12),
    [
      given({ key: "strategy.rate", unit: "ratio" }, market.rate),
      given({ key: "strategy.daysLeft", unit: "days" }, days),
    ],
  );
  const unlimited = maxProfit.unlimited ? "best" : maxLoss.unlimited ? "worst" : undefined;
  const cashBacked = isCashBackable(book, market)
    ? unchangedReturn(book, market, cashBackedCapital(book, market))
    : undefined;
  return { capital, days, outcomes, unlimited, cashBacked, riskFree: yieldOver(interest, days) };
}
