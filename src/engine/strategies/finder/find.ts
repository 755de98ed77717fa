import { distributionOn } from "../../analysis/index.ts";
import { UNDERLYING, underlyingLot } from "../../instruments/index.ts";
import { canHedge, presetSide } from "../catalogue/apply.ts";
import { eachPlacement, expirySlices } from "../catalogue/expiry-slices.ts";
import { type Preset, sellsUnderlying, spansExpiries } from "../catalogue/preset.ts";
import { quoteTrade } from "../quoted-trades.ts";
import type { QuotedTrade, Strategy } from "../strategy.ts";
import { type CandidateLeg, type CandidateLegs, candidateLeg, candidateLegs } from "./candidate-legs.ts";
import { type CandidateLot, marginOfLot, oddsByModel, oddsFromKinks, profileOfLot } from "./lot.ts";
import { checkQuery, type FinderQuery, RETURN_WEIGHTS } from "./query.ts";

/** A preset at its best strikes and expiry, in as many lots as the budget and the accepted loss allow. */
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
}

export interface Suggestions<Id = string> {
  /** How many placements were tried. */
  searched: number;
  /** For each of `RETURN_WEIGHTS`, the best of each preset, best first. */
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

function searchPreset<P extends Preset>(
  strategy: Strategy,
  query: FinderQuery,
  candidates: CandidateLegs,
  preset: P,
): { searched: number; best: (Suggestion<P["id"]> | undefined)[] } {
  const { market } = strategy;
  const { rules } = market;
  // Each fee may round up by half a rial.
  const slack = strategy.book.fees.charged ? preset.legs.length / 2 : 0;
  const budget = Number(query.budget) - slack;
  const bearable = Number(query.worstLoss ?? Infinity) - slack;

  const best = RETURN_WEIGHTS.map((): Suggestion<P["id"]> | undefined => undefined);
  const scores = RETURN_WEIGHTS.map(() => -Infinity);
  let searched = 0;

  for (const slice of expirySlices(
    preset,
    [...candidates.keys()],
    (contract, leg) => !!candidates.get(contract)?.[presetSide(leg)],
  )) {
    if (!canHedge(rules, preset, slice)) continue;
    const marginOf = marginOfLot(rules);
    const distribution = distributionOn(market, slice.expiry);
    const table = preset.legs.map((leg, n) => {
      const held =
        leg.type === "underlying" &&
        candidateLeg(
          strategy,
          query,
          quoteTrade(market, UNDERLYING, presetSide(leg), slice.size / underlyingLot(rules)),
        );
      return slice.strikes.map((_, index) => {
        const contract = slice.contracts[n]?.[index];
        return held || (contract && candidates.get(contract)?.[presetSide(leg)]);
      });
    });
    const lot: CandidateLot = { legs: [], counts: preset.legs.map(({ ratio }) => Math.abs(ratio)) };

    eachPlacement(preset, slice, (indices) => {
      searched++;
      let [atTarget, capital] = [0, 0];
      preset.legs.forEach(({ slot, ratio }, n) => {
        const candidate = table[n]?.[indices[slot] as number] as CandidateLeg;
        lot.legs[n] = candidate;
        atTarget += Math.abs(ratio) * candidate.atTarget;
        capital += Math.abs(ratio) * candidate.outlay;
      });
      if (atTarget < 1e-6) return;
      capital += marginOf(lot);
      if (capital <= 0 || capital > budget) return;

      const profile = profileOfLot(lot, slice.expiry);
      if (profile.slope < 0 && bearable < Infinity) return;
      const { chance, worstLoss, bestGain } = spansExpiries(preset)
        ? oddsByModel(profile, distribution)
        : oddsFromKinks(
            profile,
            indices.map((index) => slice.strikes[index] as number),
            distribution,
          );
      // Legs that keep their own volatilities can, before expiry, show a gain that no price could give.
      atTarget = Math.min(atTarget, bestGain);
      if (worstLoss > bearable || atTarget < 1e-6) return;

      const figures = { chance, targetReturn: atTarget / capital };
      RETURN_WEIGHTS.forEach((returnWeight, rank) => {
        const score = scoreOf(figures, returnWeight);
        if (score <= (scores[rank] as number)) return;
        const unit = lot.legs.map(({ leg }, n) => ({
          leg,
          count: leg.trade.count * (lot.counts[n] as number),
        }));
        const limits = [
          budget / capital,
          worstLoss > 0 && bearable < Infinity ? bearable / worstLoss : Infinity,
        ];
        const lots = Math.floor(Math.min(...limits, ...unit.map(({ count }) => MOST_COUNT / count)));
        const legs = unit.map(({ leg, count }) => ({ ...leg, trade: { ...leg.trade, count: count * lots } }));
        scores[rank] = score;
        best[rank] = { id: preset.id, legs, ...figures, capital: capital * lots, atTarget: atTarget * lots };
      });
    });
  }
  return { searched, best };
}

/** Tries every preset at every strike and expiry of the strategy's board, buying at the ask and selling at the bid. */
export function findStrategies<P extends Preset>(
  strategy: Strategy,
  query: FinderQuery,
  presets: readonly P[],
): Suggestions<P["id"]> {
  checkQuery(strategy, query);
  const candidates = candidateLegs(strategy, query);
  const canSell = strategy.market.rules.underlying.canSellShort;
  const results = presets
    .filter((preset) => canSell || !sellsUnderlying(preset))
    .map((preset) => searchPreset(strategy, query, candidates, preset));
  return {
    searched: results.reduce((sum, { searched }) => sum + searched, 0),
    rankings: RETURN_WEIGHTS.map((returnWeight, rank) =>
      results
        .flatMap(({ best }) => best[rank] ?? [])
        .sort((a, b) => scoreOf(b, returnWeight) - scoreOf(a, returnWeight)),
    ),
  };
}
