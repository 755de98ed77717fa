import { chanceWithin, curveOf, distributionOn, regionsOf } from "../../analysis/index.ts";
import { InputError, type JalaliDate, memoize, sumOf } from "../../core/index.ts";
import { DOUBTS, type Doubt } from "../../market/index.ts";
import { type Preset, spansExpiries } from "../catalogue/preset.ts";
import { listedTrade, quoteTrade } from "../quoted-trades.ts";
import { chainOf, type QuotedTrade, type Strategy, withLegs } from "../strategy.ts";
import { type CandidateLeg, type CandidateLegs, candidateLegs } from "./candidate-legs.ts";
import {
  eachLot,
  fillableLots,
  legsOfLot,
  payoffByModel,
  payoffFromKinks,
  profileOfLot,
  sumOverLot,
} from "./lot.ts";
import { checkQuery, type FinderQuery, RETURN_WEIGHTS, targetPrices } from "./query.ts";

/** A preset at its best strikes and expiry, in as many lots as the budget, the accepted loss and the quotes allow. */
export interface Suggestion<Id = string> {
  id: Id;
  legs: QuotedTrade[];
  /** Of a gain at the first expiry. */
  chance: number;
  capital: number;
  /** The mean result over the target prices, on the target date, and at most the best result at expiry. */
  atTarget: number;
  /** `atTarget` over `capital`. */
  targetReturn: number;
  /** The greatest doubt about any leg's price; absent where all are sound. */
  doubt?: Doubt;
  /** The quotes' sizes, and not the user's limits, set its count. */
  limitedByQuotes: boolean;
}

export interface Suggestions<Id = string> {
  /** How many placements were tried. */
  searched: number;
  /** For each of `RETURN_WEIGHTS`, the best of each preset: sound prices first, and then the best first. */
  rankings: Suggestion<Id>[][];
}

const MOST_COUNT = 1e9;

/** Higher is better. The return breaks ties between equal chances. */
function scoreOf(
  { chance, targetReturn }: Pick<Suggestion, "chance" | "targetReturn">,
  returnWeight: number,
): number {
  const weight = Math.max(returnWeight, 1e-9);
  return (returnWeight < 1 ? (1 - weight) * Math.log(chance) : 0) + weight * Math.log(targetReturn);
}

interface TargetedLeg extends CandidateLeg {
  /** Its mean result over the target prices, on the target date. */
  atTarget: number;
  doubtLevel: number;
}

/** 0 for a sound price, and higher for a greater doubt. */
const levelOf = (doubt: Doubt | undefined): number => (doubt ? DOUBTS.indexOf(doubt) + 1 : 0);

/** What can really be bought and sold of the contracts that have not expired by the target date. */
function targetedLegs(strategy: Strategy, query: FinderQuery): CandidateLegs<TargetedLeg> {
  const chain = chainOf(strategy);
  const open = chain.contracts.filter(({ expiry }) => expiry >= query.on);
  const prices = targetPrices(query);
  const empty = withLegs(strategy, []);
  const candidates = candidateLegs(empty, open, {
    quote: (contract, side) =>
      (chain.prices === "market" ? listedTrade : quoteTrade)(empty.market, contract, side, 1),
    atClose: query.atClose,
    extend: (candidate) => ({
      ...candidate,
      atTarget: sumOf(prices.map(curveOf(candidate.profileOn(query.on)))) / prices.length,
      doubtLevel: Math.max(0, ...candidate.doubts.map(levelOf)),
    }),
  });
  if (open.some((one) => candidates.option(one, "long") ?? candidates.option(one, "short")))
    return candidates;
  throw new InputError(
    open.some(({ close }) => Number(close) > 0) ? "board-unquoted" : "board-unpriced",
    "board",
  );
}

function searchPreset<P extends Preset>(
  { book, market }: Strategy,
  query: FinderQuery,
  candidates: CandidateLegs<TargetedLeg>,
  preset: P,
): { searched: number; best: (Suggestion<P["id"]> | undefined)[] } {
  // Each fee may round up by half a rial.
  const slack = book.fees.charged ? preset.legs.length / 2 : 0;
  const budget = Number(query.budget) - slack;
  const bearable = Number(query.worstLoss ?? Infinity) - slack;
  const takesUnlimited = query.unlimitedLoss && bearable === Infinity;
  const distributionAt = memoize((expiry: JalaliDate) => distributionOn(market, expiry));

  const best = RETURN_WEIGHTS.map((): Suggestion<P["id"]> | undefined => undefined);
  const scores = RETURN_WEIGHTS.map(() => -Infinity);
  let leastDoubt = Infinity;
  let searched = 0;

  eachLot(market.rules, candidates, preset, (lot) => {
    searched++;
    const doubtLevel = lot.legs.reduce((most, leg) => Math.max(most, leg.doubtLevel), 0);
    const gain = sumOverLot(lot, (leg) => leg.atTarget);
    const fillable = fillableLots(lot);
    if (doubtLevel > leastDoubt || gain < 1e-6 || fillable === 0) return;
    const capital = sumOverLot(lot, (leg) => leg.outlay) + lot.margin();
    if (capital <= 0 || capital > budget) return;

    const profile = profileOfLot(lot, lot.expiry);
    if (profile.slope < 0 && !takesUnlimited) return;
    const { points, tail, worstLoss, bestGain } = spansExpiries(preset)
      ? payoffByModel(profile)
      : payoffFromKinks(profile, lot.strikes);
    // Legs that keep their own volatilities can, before expiry, show a gain that no price could give.
    const atTarget = Math.min(gain, bestGain);
    if (worstLoss > bearable || atTarget < 1e-6) return;

    let chance = 0;
    for (const region of regionsOf(points, tail)) {
      if (region.outcome === "gain") chance += chanceWithin(distributionAt(lot.expiry), region);
    }
    const figures = { chance, targetReturn: atTarget / capital };
    const isSounder = doubtLevel < leastDoubt;
    leastDoubt = doubtLevel;
    RETURN_WEIGHTS.forEach((returnWeight, rank) => {
      const score = scoreOf(figures, returnWeight);
      if (!isSounder && score <= (scores[rank] as number)) return;
      const affordable = Math.floor(
        Math.min(
          budget / capital,
          worstLoss > 0 && bearable < Infinity ? bearable / worstLoss : Infinity,
          ...legsOfLot(lot, 1).map(({ trade }) => MOST_COUNT / trade.count),
        ),
      );
      const lots = Math.min(affordable, fillable);
      scores[rank] = score;
      best[rank] = {
        id: preset.id,
        legs: legsOfLot(lot, lots),
        ...figures,
        capital: capital * lots,
        atTarget: atTarget * lots,
        doubt: DOUBTS[doubtLevel - 1],
        limitedByQuotes: fillable < affordable,
      };
    });
  });
  return { searched, best };
}

/** Tries every preset at every strike and expiry of the strategy's board, buying at the ask and selling at the bid. */
export function findStrategies<P extends Preset>(
  strategy: Strategy,
  query: FinderQuery,
  presets: readonly P[],
): Suggestions<P["id"]> {
  checkQuery(strategy, query);
  const candidates = targetedLegs(strategy, query);
  const results = presets.map((preset) => searchPreset(strategy, query, candidates, preset));
  return {
    searched: results.reduce((sum, { searched }) => sum + searched, 0),
    rankings: RETURN_WEIGHTS.map((returnWeight, rank) =>
      results
        .flatMap(({ best }) => best[rank] ?? [])
        .sort(
          (a, b) =>
            levelOf(a.doubt) - levelOf(b.doubt) || scoreOf(b, returnWeight) - scoreOf(a, returnWeight),
        ),
    ),
  };
}
