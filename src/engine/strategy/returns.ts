import { DAYS_PER_YEAR, daysBetween } from "../calendar/jalali.ts";
import { moneyness } from "../contracts/option.ts";
import type { Expiry } from "../expiry/expiry.ts";
import { tariffOf } from "../expiry/tariff.ts";
import { difference, given, modelled, product, quotient, sum, type Term } from "../explanation.ts";
import { type Amount, amount, dec, nearestRial } from "../money.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import { analyze } from "./analysis.ts";
import { capitalOf } from "./capital.ts";
import { distributionOn } from "./distribution.ts";
import { profitAt } from "./payoff.ts";
import { firstExpiry, optionLegs, type Strategy } from "./strategy.ts";

export interface Yield {
  period: Term;
  /** Simple: the period's return, times the periods in a year. Absent on expiry day. */
  yearly?: Term;
  /** Were the period's return reinvested all year. Absent where that says nothing: a total loss, or past tenfold. */
  compounded?: number;
}

export interface Outcome extends Yield {
  /** `best` and `worst` are absent where they are unlimited. */
  name: "unchanged" | "forward" | "best" | "worst";
  price: Amount;
  result: Term;
}

export interface Returns {
  capital: Term;
  days: number;
  /** None where the position ties up nothing. */
  outcomes: Outcome[];
  riskFree: Yield;
}

const MOST_COMPOUNDED = 10;

/** The exercise fee and the delivery tax of the legs that end in the money, if all are delivered. */
function exerciseCosts(strategy: Strategy, price: Amount): Term[] {
  const rules = rulesOf(strategy);
  const { rulebook, feeRates, underlying } = strategy;
  const expiry: Expiry = {
    ...{ kind: "expiry", version: 1, rulebook, feeRates, fees: true, seed: 1 },
    underlying: { price, halted: false, fund: underlying.fund },
    allocation: rules.expiry.allocation.value,
    ...{ series: [], accounts: [], trades: [], requests: [] },
  };
  return optionLegs(strategy)
    .filter((leg) => leg.expiry === firstExpiry(strategy) && moneyness(rules, leg, price) === "in")
    .flatMap(({ type, side, strike, size, count }) => {
      const tariff = tariffOf(expiry, { id: "", type, strike, size });
      const delivers = (type === "call") === (side === "short");
      return (delivers ? (["fee", "tax"] as const) : (["fee"] as const)).map((charge) =>
        tariff.explain(charge, count * size),
      );
    })
    .filter(({ value }) => value !== "0");
}

/** An extreme that holds from a strike upward is taken a rial above it, where a covered call is really exercised. */
function pastStrike(strategy: Strategy, price: Amount): Amount {
  const above = amount(dec(price).plus(1));
  return profitAt(strategy, above).value === profitAt(strategy, price).value ? above : price;
}

function yieldOver(period: Term, days: number): Yield {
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
    ...(Number(period.value) > -1 && compounded <= MOST_COMPOUNDED && { compounded }),
  };
}

/** The return on the capital tied up until the first expiry, after all fees, whether or not the chart counts them. */
export function returnsOf(position: Strategy): Returns {
  const strategy = { ...position, fees: true };
  const day = firstExpiry(strategy);
  const days = daysBetween(strategy.date, day);
  const capital = capitalOf(strategy);
  const { maxProfit, maxLoss } = analyze(strategy);
  const prices = {
    best: maxProfit.price && pastStrike(strategy, maxProfit.price),
    unchanged: strategy.underlying.price,
    forward: days > 0 ? amount(nearestRial(distributionOn(strategy, day).forward)) : undefined,
    worst: maxLoss.price && pastStrike(strategy, maxLoss.price),
  };
  const outcomes = (["best", "unchanged", "forward", "worst"] as const).flatMap((name): Outcome[] => {
    const price = prices[name];
    if (!price || dec(capital.value).lte(0) || (name === "forward" && price === prices.unchanged)) return [];
    const [traded, costs] = [profitAt(strategy, price), exerciseCosts(strategy, price)];
    const result =
      costs.length > 0
        ? difference("strategy.netResult", traded, sum("strategy.exerciseCosts", costs))
        : traded;
    return [
      {
        name,
        price,
        result,
        ...yieldOver(quotient({ key: "strategy.periodReturn", unit: "ratio" }, result, capital), days),
      },
    ];
  });
  const interest = modelled(
    { key: "strategy.riskFreeReturn", unit: "ratio" },
    dec(Math.expm1((strategy.rate * days) / DAYS_PER_YEAR)).toDecimalPlaces(12),
    [
      given({ key: "strategy.rate", unit: "ratio" }, strategy.rate),
      given({ key: "strategy.daysLeft", unit: "days" }, days),
    ],
  );
  return { capital, days, outcomes, riskFree: yieldOver(interest, days) };
}
