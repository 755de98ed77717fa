import {
  type ExerciseRequest,
  type ExpiryScenario,
  type Payment,
  type Series,
  settlementAmounts,
} from "../../engine/clearing/index.ts";
import type { Amount, Calculation } from "../../engine/core/index.ts";
import type { OptionLeg } from "../../engine/strategies/index.ts";
import type { ExampleMarket } from "./markets.ts";
import { type Phrase, phrase } from "./problem.ts";

/** The people of the exercises, whose names are in the locales. */
export type Person = "you" | "sara" | "nima" | "mina" | "kaveh" | "reza";

export const SERIES = "1";

export function nameOf(person: string): Phrase {
  return phrase(`people.${person}`);
}

interface TradesAndRequests {
  trades: (readonly [buyer: Person, seller: Person, count: number])[];
  requests: Omit<ExerciseRequest, "series">[];
}

/** An expiry of one series, with fully funded parties. */
export function scenarioOf(
  market: ExampleMarket,
  leg: OptionLeg,
  price: Amount,
  { trades, requests }: TradesAndRequests,
): ExpiryScenario {
  const people = new Set(trades.flatMap((trade) => [trade[0], trade[1]]));
  return {
    kind: "expiry",
    version: 1,
    rulebook: market.rules.id,
    underlying: { name: market.holding().underlying.name, price },
    seed: 1,
    fees: false,
    series: [{ id: SERIES, type: leg.type, strike: leg.strike, size: leg.size }],
    accounts: [...people].map((id) => ({ id })),
    trades: trades.map(([buyer, seller, count]) => ({ series: SERIES, buyer, seller, count })),
    requests: requests.map((request) => ({ ...request, series: SERIES })),
  };
}

/** The learner's leg against Nima, with the buyer's request and the writer's consent to cash, if any. */
export function twoPartyExpiry(
  market: ExampleMarket,
  leg: OptionLeg,
  price: Amount,
  asks?: ExerciseRequest["settlement"],
  writerTakesCash = false,
): ExpiryScenario {
  const [buyer, writer] = leg.side === "long" ? (["you", "nima"] as const) : (["nima", "you"] as const);
  const requests: TradesAndRequests["requests"] = asks ? [{ account: buyer, settlement: asks }] : [];
  if (writerTakesCash) requests.push({ account: writer, settlement: "cash-then-physical" });
  return scenarioOf(market, leg, price, { trades: [[buyer, writer, leg.count]], requests });
}

/** The calculation of one payment over all of a leg's contracts. */
export function paymentOn(
  scenario: ExpiryScenario,
  { count, size }: OptionLeg,
  payment: Payment,
): Calculation {
  return settlementAmounts(scenario, scenario.series[0] as Series).explain(payment, count * size);
}
