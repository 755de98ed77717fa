import {
  expiryOf,
  heldSeries,
  settlementAmounts,
  startPositionExpiry,
  takesUnderlying,
} from "../clearing/index.ts";
import {
  type Amount,
  amount,
  type Calculation,
  DAYS_PER_YEAR,
  daysBetween,
  dec,
  difference,
  given,
  modelled,
  product,
  quotient,
  sum,
} from "../core/index.ts";
import { strikesOf } from "../market/index.ts";
import { firstExpiry, optionLegs, type Strategy } from "../strategies/index.ts";
import { analyze } from "./analysis.ts";
import { capitalOf } from "./capital.ts";
import { targetAt } from "./distribution.ts";
import { profitAt } from "./payoff.ts";
import type { Extreme } from "./payoff-summary.ts";

export interface PeriodReturn {
  period: Calculation;
  /** Simple: the period's return, times the periods in a year. Absent on expiry day. */
  yearly?: Calculation;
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

export interface Returns {
  capital: Calculation;
  days: number;
  /** None where the position ties up nothing. */
  outcomes: ReturnOutcome[];
  /** The extreme that has no outcome, because it has no limit. */
  unlimited?: "best" | "worst";
  riskFree: PeriodReturn;
}

const MOST_COMPOUNDED = 10;
/** The multiple of today's price that stands for an extreme which is only neared as the price climbs. */
const FAR_RISE = 10;

/** The exercise fee and the delivery tax of the net positions that end in the money, if all are delivered. */
function exerciseCosts(strategy: Strategy, price: Amount): Calculation[] {
  const run = { ...startPositionExpiry(strategy), price };
  const expiry = expiryOf(run);
  return heldSeries(run)
    .filter(({ choice }) => choice.request !== "none")
    .flatMap(({ series, side, count }) => {
      const amounts = settlementAmounts(expiry, series);
      const charges = takesUnderlying(series, side) ? (["fee"] as const) : (["fee", "tax"] as const);
      return charges.map((charge) => amounts.explain(charge, count * series.size));
    })
    .filter(({ value }) => value !== "0");
}

function priceOf(strategy: Strategy, { unlimited, price }: Extreme): Amount | undefined {
  return unlimited ? undefined : (price ?? amount(dec(strategy.underlying.price).times(FAR_RISE)));
}

/** Where a result that is level from `price` upward first changes. */
function endOfLevel(strategy: Strategy, price: Amount): Amount | undefined {
  const level = profitAt(strategy, price).value;
  return strikesOf(optionLegs(strategy)).find(
    (strike) => dec(strike).gt(price) && profitAt(strategy, amount(dec(strike).plus(1))).value !== level,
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
  return {
    period,
    yearly: product({ key: "strategy.yearlyReturn", unit: "ratio" }, [period, periods]),
    ...(Number(period.value) > 0 && compounded <= MOST_COMPOUNDED && { compounded }),
  };
}

/** The return on the capital tied up until the first expiry, after all fees, whether or not the chart counts them. */
export function returnsOf(position: Strategy): Returns {
  const strategy = { ...position, fees: true };
  const day = firstExpiry(strategy);
  const days = daysBetween(strategy.date, day);
  const capital = capitalOf(strategy);
  const { maxProfit, maxLoss } = analyze(strategy);
  const moved = (deviations: number): Amount | undefined =>
    days > 0 ? targetAt(strategy, day, deviations) : undefined;
  const prices = {
    best: priceOf(strategy, maxProfit),
    rise: moved(1),
    unchanged: strategy.underlying.price,
    fall: moved(-1),
    worst: priceOf(strategy, maxLoss),
  };
  const outcomes = (["best", "rise", "unchanged", "fall", "worst"] as const).flatMap(
    (name): ReturnOutcome[] => {
      const price = prices[name];
      if (!price || dec(capital.value).lte(0)) return [];
      const traded = profitAt(strategy, price);
      // An extreme that holds from a strike upward is costed past it, where a covered call is really exercised.
      const next = amount(dec(price).plus(1));
      const above = (name === "best" || name === "worst") && profitAt(strategy, next).value === traded.value;
      const costs = exerciseCosts(strategy, above ? next : price);
      const result =
        costs.length > 0
          ? difference("strategy.netResult", traded, sum("strategy.exerciseCosts", costs))
          : traded;
      return [
        {
          name,
          price,
          above,
          upTo: above ? endOfLevel(strategy, price) : undefined,
          result,
          ...yieldOver(quotient({ key: "strategy.periodReturn", unit: "ratio" }, result, capital), days),
        },
      ];
    },
  );
  const interest = modelled(
    { key: "strategy.riskFreeReturn", unit: "ratio" },
    dec(Math.expm1((strategy.rate * days) / DAYS_PER_YEAR)).toDecimalPlaces(12),
    [
      given({ key: "strategy.rate", unit: "ratio" }, strategy.rate),
      given({ key: "strategy.daysLeft", unit: "days" }, days),
    ],
  );
  const unlimited = maxProfit.unlimited ? "best" : maxLoss.unlimited ? "worst" : undefined;
  return { capital, days, outcomes, unlimited, riskFree: yieldOver(interest, days) };
}
