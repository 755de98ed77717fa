import { capitalOf, curveOf, type PayoffProfile, profileOf } from "../../analysis/index.ts";
import { InputError, type JalaliDate } from "../../core/index.ts";
import { feeNameOf } from "../../fees/index.ts";
import type { Side } from "../../instruments/index.ts";
import { type ContractMarginFigures, closeValue, contractMargin } from "../../margin/index.ts";
import { boardOf, type ListedContract } from "../../market/index.ts";
import { signedCost } from "../../portfolio/index.ts";
import { rulesOf } from "../../rules/index.ts";
import { legFor, listedLeg } from "../quoted-trades.ts";
import { isOption, type Leg, type Strategy } from "../strategy.ts";
import { type FinderQuery, targetPrices } from "./query.ts";

/** One count of a leg, with all that the search needs of it worked out once. Sums of these make a position. */
export interface CandidateLeg {
  leg: Leg;
  /** Paid to open it, fee included, or tied up by it; negative for a premium received. Margin is apart. */
  outlay: number;
  /** Its mean result over the target prices, on the target date. */
  atTarget: number;
  /** Of a written option that nothing offsets. */
  margin: ContractMarginFigures;
  profileOn(day: JalaliDate): PayoffProfile;
}

const NO_MARGIN: ContractMarginFigures = { initial: 0, required: 0, close: 0 };

function marginOf(strategy: Strategy, leg: Leg): ContractMarginFigures {
  if (!isOption(leg) || leg.side === "long") return NO_MARGIN;
  const rules = rulesOf(strategy);
  const written = { ...leg, close: leg.close ?? leg.premium };
  const { initial, required } = contractMargin(rules, written, strategy.underlying.price);
  return {
    initial: Number(initial.value),
    required: Number(required.value),
    close: Number(closeValue(rules, written).value),
  };
}

export function candidateLeg(strategy: Strategy, query: FinderQuery, leg: Leg): CandidateLeg {
  const rules = rulesOf(strategy);
  const alone = { ...strategy, fees: false, legs: [leg] };
  const cost = signedCost(rules, leg).toNumber();
  // Unrounded, so that it scales with the count.
  const fee = strategy.fees ? Math.abs(cost) * Number(rules.fees[feeNameOf(leg)].value) : 0;
  const profiles = new Map<JalaliDate, PayoffProfile>();
  const profileOn = (day: JalaliDate): PayoffProfile => {
    let profile = profiles.get(day);
    if (!profile) {
      profile = profileOf(alone, day);
      profile.intercept -= fee;
      profiles.set(day, profile);
    }
    return profile;
  };
  const results = targetPrices(query).map(curveOf(profileOn(query.on)));
  return {
    leg,
    outlay: fee + (isOption(leg) ? cost : Number(capitalOf(alone).value)),
    atTarget: results.reduce((sum, result) => sum + result) / results.length,
    margin: marginOf(strategy, leg),
    profileOn,
  };
}

export type CandidateLegs = Map<ListedContract, Partial<Record<Side, CandidateLeg>>>;

/** What can really be bought and sold of the contracts that live until the target date. */
export function candidateLegs(strategy: Strategy, query: FinderQuery): CandidateLegs {
  const { prices, contracts } = boardOf(strategy);
  const offers: CandidateLegs = new Map();
  for (const contract of contracts) {
    if (contract.expiry < query.on) continue;
    for (const side of ["long", "short"] as const) {
      const leg = (prices === "market" ? listedLeg : legFor)(strategy, contract, side, 1);
      if (!leg || (leg.priceSource === "close" && !query.atClose)) continue;
      offers.set(contract, { ...offers.get(contract), [side]: candidateLeg(strategy, query, leg) });
    }
  }
  if (offers.size > 0) return offers;
  const closed = contracts.some(({ expiry, close }) => expiry >= query.on && Number(close) > 0);
  throw new InputError(closed ? "board-unquoted" : "board-unpriced", "board");
}
