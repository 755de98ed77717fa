import { type Amount, amount, Decimal, dec, type JalaliDate, yearsBetween } from "../core/index.ts";
import { type Contract, quoteMultiplier, type Side, sameContract } from "../instruments/index.ts";
import type { ListedContract } from "../market/index.ts";
import { europeanValue, type PricingInputs, solveVolatility, yieldOf } from "../pricing/index.ts";
import { rulesOf } from "../rules/index.ts";
import type { OptionLeg, PriceSource, Strategy, UnderlyingLeg } from "./strategy.ts";

/** An implied volatility past this comes from a stale price, not from the market's view. */
export const CREDIBLE_VOLATILITY = 5;

type Priceable = Contract & { volatility?: number };

/** What the model needs to value one unit of a contract on a day, at today's price. */
export function pricingInputs(
  strategy: Strategy,
  contract: Priceable,
  on: JalaliDate = strategy.date,
): PricingInputs {
  return {
    type: contract.type,
    spot: Number(strategy.underlying.price),
    strike: Number(contract.strike),
    years: Math.max(yearsBetween(on, contract.expiry), 0),
    rate: strategy.rate,
    yield: yieldOf(rulesOf(strategy), strategy.rate),
    vol: contract.volatility ?? strategy.volatility,
  };
}

/** Units of the underlying that one quoted premium buys: a share on TSE, the whole contract on IME. */
function unitsPerQuote(strategy: Strategy, { size }: Contract): number {
  return size / quoteMultiplier(rulesOf(strategy), size);
}

/** The model's price as the exchange would quote it: on a tick, and never below one. */
export function modelPremium(strategy: Strategy, contract: Priceable): Amount {
  const tick = rulesOf(strategy).contract.tick.value;
  const value = europeanValue(pricingInputs(strategy, contract)) * unitsPerQuote(strategy, contract);
  return amount(Decimal.max(dec(value).toNearest(tick), tick));
}

/** The volatility at which the model gives a quoted price, to a hundredth of a point, where one does. */
export function volatilityAt(strategy: Strategy, contract: Contract, quote: number): number | undefined {
  const price = quote / unitsPerQuote(strategy, contract);
  const volatility = solveVolatility({ ...pricingInputs(strategy, contract), price });
  return volatility && volatility <= CREDIBLE_VOLATILITY ? Number(volatility.toFixed(4)) : undefined;
}

/** A buyer pays the ask and a seller gets the bid; the close stands in where that side is empty. */
export function marketQuote(
  listed: ListedContract,
  side: Side,
): { premium: Amount; priceSource: PriceSource } | undefined {
  const priceSource = ([side === "long" ? "ask" : "bid", "close"] as const).find(
    (name) => Number(listed[name]) > 0,
  );
  return priceSource && { premium: listed[priceSource] as Amount, priceSource };
}

/** A leg on a contract of a market board, carrying the volatility that its prices imply. */
export function listedLeg(
  strategy: Strategy,
  listed: ListedContract,
  side: Side,
  count: number,
): OptionLeg | undefined {
  const quote = marketQuote(listed, side);
  if (!quote) return undefined;
  const { type, strike, size, expiry, close, bid, ask } = listed;
  const fair = Number(bid) > 0 && Number(ask) > 0 ? (Number(bid) + Number(ask)) / 2 : Number(quote.premium);
  const volatility = volatilityAt(strategy, listed, fair);
  return {
    type,
    side,
    count,
    strike,
    size,
    expiry,
    ...quote,
    ...(close && { close }),
    ...(volatility && { volatility }),
  };
}

/** A new leg: at the market's price where the board has one, and otherwise at the model's. */
export function legFor(strategy: Strategy, contract: Contract, side: Side, count: number): OptionLeg {
  const { type, strike, size, expiry } = contract;
  const market = strategy.board?.kind === "market" ? strategy.board.contracts : [];
  const listed = market.find((other) => sameContract(other, contract));
  const terms = { type, strike, size, expiry };
  return (
    (listed && listedLeg(strategy, listed, side, count)) ?? {
      ...terms,
      side,
      count,
      premium: modelPremium(strategy, terms),
      priceSource: "model",
    }
  );
}

/** Shares, or futures contracts, at today's price. */
export function underlyingLegFor(strategy: Strategy, side: Side, count: number): UnderlyingLeg {
  const priceSource = strategy.board?.kind === "market" ? "close" : "model";
  return { type: "underlying", side, count, price: strategy.underlying.price, priceSource };
}
