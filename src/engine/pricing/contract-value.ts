import { type Amount, amount, Decimal, dec, yearsBetween } from "../core/index.ts";
import { type Contract, quoteToUnit, unitToQuote } from "../instruments/index.ts";
import { type MarketState, markOf } from "../market/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { europeanValue, type PricingInputs } from "./black-scholes.ts";
import { solveVolatility } from "./implied-volatility.ts";

/** An implied volatility past this comes from a stale price, not from the market's view. */
export const CREDIBLE_VOLATILITY = 5;

export function isCredibleVolatility(volatility: number): boolean {
  return volatility > 0 && volatility <= CREDIBLE_VOLATILITY;
}

/** A figure against the underlying's price, in doubles. */
export type Curve<T = number> = (price: number) => T;

/** A futures contract costs nothing to hold, so its yield is the rate. Shares adjust the strike for dividends. */
export function yieldOf(rules: Rulebook, rate: number): number {
  return rules.underlying.paidInFull ? 0 : rate;
}

/** What the model needs to value one unit of a contract on a day, at today's price. */
export function pricingInputs(contract: Contract, market: MarketState, on = market.date): PricingInputs {
  return {
    type: contract.type,
    spot: Number(market.price),
    strike: Number(contract.strike),
    years: Math.max(yearsBetween(on, contract.expiry), 0),
    rate: market.rate,
    yield: yieldOf(market.rules, market.rate),
    vol: markOf(market, contract).volatility ?? market.volatility,
  };
}

/** A value per share or gram as the exchange would quote it: on a tick, and never below one. */
export function quotedPremium(rules: Rulebook, contract: Contract, perUnit: number): Amount {
  const tick = rules.contract.tick.value;
  return amount(Decimal.max(dec(unitToQuote(rules, contract, perUnit)).toNearest(tick), tick));
}

export function modelPremium(contract: Contract, market: MarketState): Amount {
  return quotedPremium(market.rules, contract, europeanValue(pricingInputs(contract, market)));
}

/** The volatility at which the model gives a quoted price, to a hundredth of a point, where one does. */
export function volatilityAt(contract: Contract, market: MarketState, quote: number): number | undefined {
  const price = quoteToUnit(market.rules, contract, quote);
  const volatility = solveVolatility({ ...pricingInputs(contract, market), price });
  return volatility && isCredibleVolatility(volatility) ? Number(volatility.toFixed(4)) : undefined;
}
