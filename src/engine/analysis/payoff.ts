import {
  type Calculation,
  CONVENTION,
  type Decimal,
  daysBetween,
  dec,
  difference,
  given,
  type JalaliDate,
  larger,
  modelled,
  type Numeric,
  negated,
  product,
  sideOf,
  sum,
  total,
} from "../core/index.ts";
import { feesPaid } from "../fees/index.ts";
import { type Contract, explainIntrinsic, isContract, quantityTerms } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import {
  type Book,
  entryValue,
  entryValues,
  firstExpiry,
  isOption,
  type Position,
  positionsOf,
  realisedResult,
  subjectOf,
} from "../portfolio/index.ts";
import { europeanValue, pricingInputs } from "../pricing/index.ts";

/** A result read as a gain or as a loss. The working of a loss then needs no negative total. */
export type GainOrLoss = "gain" | "loss";

/** Per share or gram, on `day`: the first expiry. */
export function optionWorth(
  contract: Contract,
  market: MarketState,
  day: JalaliDate,
  price: Calculation,
): Calculation {
  const strike = given("strategy.strike", contract.strike);

  if (contract.expiry === day) {
    const key = contract.type === "call" ? "strategy.aboveStrike" : "strategy.belowStrike";
    const inside = explainIntrinsic(key, contract.type, price, strike);
    return larger("strategy.intrinsic", [inside, given("strategy.unexercised", 0)]);
  }
  const inputs = { ...pricingInputs(contract, market, day), spot: Number(price.value) };
  return modelled(
    { key: "strategy.modelValue", provenance: CONVENTION },
    dec(europeanValue(inputs)).toDecimalPlaces(14),
    [
      price,
      strike,
      given({ key: "strategy.daysLeft", unit: "days" }, daysBetween(day, contract.expiry)),
      given({ key: "strategy.volatility", unit: "ratio" }, inputs.vol),
      given({ key: "strategy.rate", unit: "ratio" }, inputs.rate),
    ],
  );
}

function positionResult(
  position: Position,
  market: MarketState,
  day: JalaliDate,
  price: Calculation,
  reading: GainOrLoss,
): Calculation {
  const { instrument, count } = position;
  const long = count > 0;
  const worth = product(long ? "strategy.worth" : "strategy.owed", [
    isContract(instrument) ? optionWorth(instrument, market, day, price) : price,
    ...quantityTerms(market.rules, instrument, Math.abs(count)),
  ]);
  const entry = entryValue(market.rules, position);
  const label = {
    key: reading === "gain" ? "strategy.legGain" : "strategy.legLoss",
    subject: subjectOf(instrument, sideOf(count)),
  };
  return long === (reading === "gain") ? difference(label, worth, entry) : difference(label, entry, worth);
}

/** One term, or none while nothing has been closed. */
function realisedTerms(book: Book, market: MarketState, reading: GainOrLoss): Calculation[] {
  const realised = realisedResult(book, market);
  if (!realised.terms?.length) return [];
  return [reading === "gain" ? realised : negated("position.realisedLoss", realised)];
}

/** The part of the result that no later price changes: what is realised, less the cost of what is open and fees. */
export function cashResult(book: Book, market: MarketState): Decimal {
  const spent = [
    ...positionsOf(book, market).map(({ cost }) => cost),
    ...feesPaid(book, market).map(({ value }) => value),
  ];
  return total(realisedTerms(book, market, "gain").map(({ value }) => value)).minus(total(spent));
}

/** The result at the first expiry under the name `key`. Later legs take their model value. */
export function resultAt(
  book: Book,
  market: MarketState,
  price: Numeric,
  reading: GainOrLoss,
  key: string,
): Calculation {
  const final = given("strategy.finalPrice", price);
  const day = firstExpiry(book, market);
  const legs = [
    ...positionsOf(book, market).map((position) => positionResult(position, market, day, final, reading)),
    ...realisedTerms(book, market, reading),
  ];
  const fees = feesPaid(book, market);
  if (reading === "loss" || fees.length === 0) return sum(key, [...legs, ...fees]);
  return difference(key, sum("strategy.beforeFees", legs), ...fees);
}

/** Exact to the rial where all legs expire together. A loss is negative. */
export function profitAt(book: Book, market: MarketState, price: Numeric): Calculation {
  return resultAt(book, market, price, "gain", "strategy.result");
}

/** Cash paid for the open positions, with fees; negative when it pays. Futures cost nothing to open. */
export function openingCost(book: Book, market: MarketState): Calculation {
  const { rules } = market;
  const paidFor = positionsOf(book, market).filter(
    (position) => isOption(position) || rules.underlying.paidInFull,
  );
  const paid = [...entryValues(rules, paidFor, "long"), ...feesPaid(book, market)];
  const received = entryValues(rules, paidFor, "short");
  if (received.length === 0) return sum("strategy.cost", paid);
  return difference("strategy.cost", sum("strategy.paid", paid), ...received);
}
