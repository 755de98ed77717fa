import {
  type ExerciseChoice,
  type ExpiryScenario,
  type Payment,
  settlementAmounts,
  twoPartyScenario,
} from "../../engine/clearing/index.ts";
import type { Amount, Calculation } from "../../engine/core/index.ts";
import type { Contract } from "../../engine/instruments/index.ts";
import type { Trade } from "../../engine/portfolio/index.ts";
import { NO_FEES } from "../../engine/rules/index.ts";
import { exampleExpiry, type RequestChoice, seriesIn, type TradeRow, withRequests } from "../expiries.ts";
import { unitsOf } from "../positions.ts";
import type { ExampleMarket } from "./markets.ts";
import { type Phrase, phrase } from "./problem.ts";

/** The people of the exercises, whose names are in the locales. */
export type Person = "you" | "sara" | "nima" | "mina" | "kaveh" | "reza";

export function nameOf(person: string): Phrase {
  return phrase(`people.${person}`);
}

/** An expiry of the leg's series, with fully funded parties. It has no date: a made-up one may be a holiday. */
export function expiryAmong(
  { today }: ExampleMarket,
  leg: Trade<Contract>,
  price: Amount,
  trades: TradeRow<Person>[],
  requests: Partial<Record<Person, RequestChoice>>,
): ExpiryScenario {
  return { ...withRequests(exampleExpiry(today, leg, price, trades), requests), date: undefined };
}

/** The learner's leg against Nima, with the buyer's request and the writer's consent to cash. It has no date either. */
export function twoPartyExpiry(
  { today }: ExampleMarket,
  { instrument, side, count }: Trade<Contract>,
  price: Amount,
  request: ExerciseChoice["request"],
  writerAgrees = false,
): ExpiryScenario {
  const [you, nima] = [{ id: "you" }, { id: "nima" }];
  const bought = { instrument, count, choice: { request, writerAgrees } };
  return {
    ...twoPartyScenario({ ...today, price }, NO_FEES, [bought], side === "long" ? [you, nima] : [nima, you]),
    date: undefined,
  };
}

/** The calculation of one payment over all of a leg's contracts. */
export function paymentOn(scenario: ExpiryScenario, leg: Trade<Contract>, payment: Payment): Calculation {
  return settlementAmounts(scenario, seriesIn(scenario)).explain(payment, unitsOf(leg));
}
