import { distributionOn } from "../../analysis/index.ts";
import { underlyingLot } from "../../instruments/index.ts";
import { rulesOf } from "../../rules/index.ts";
import { canHedge, presetSide } from "../catalogue/apply.ts";
import { eachPlacement, expirySlices } from "../catalogue/expiry-slices.ts";
import { type Preset, sellsUnderlying, spansExpiries } from "../catalogue/preset.ts";
import { underlyingLegFor } from "../quoted-trades.ts";
import type { Leg, Strategy } from "../strategy.ts";
import { type CandidateLeg, type CandidateLegs, candidateLeg, candidateLegs } from "./candidate-legs.ts";
import { type CandidateLot, marginOfLot, oddsByModel, oddsFromKinks, profileOfLot } from "./lot.ts";
import { checkQuery, type FinderQuery, RETURN_WEIGHTS } from "./query.ts";

/** A preset at its best strikes and expiry, in as many lots as the budget and the accepted loss allow. */
export interface Suggestion<Id = string> {
  id: Id;
  legs: Leg[];
  /** Of a gain at the first expiry. */
  chance: number;
  capital: number;
  /** The mean result over the target prices, on the target date, and at most the best result at expiry. */
  atTarget: number;
  /** `atTarget` over `capital`. */
  targetReturn: number;
}

export interface Suggestions<Id = string> {
  /** How many placings were tried. */
  searched: number;
  /** For each of `LEANINGS`, the best of each preset, best first. */
  rankings: Suggestion<Id>[][];
}

const MOST_COUNT = 1e9;

/** Higher is better. The return breaks ties between equal chances. */
function scoreOf(
  { chance, targetReturn }: Pick<Suggestion, "chance" | "targetReturn">,
  leaning: number,
): number {
  const weight = Math.max(leaning, 1e-9);
  return (leaning < 1 ? (1 - weight) * Math.log(chance) : 0) + weight * Math.log(targetReturn);
}

function searchPreset<P extends Preset>(
  strategy: Strategy,
  query: FinderQuery,
  offers: CandidateLegs,
  preset: P,
): { searched: number; best: (Suggestion<P["id"]> | undefined)[] } {
  const rules = rulesOf(strategy);
  // Each fee may round up by half a rial.
  const slack = strategy.fees ? preset.legs.length / 2 : 0;
  const budget = Number(query.budget) - slack;
  const bearable = Number(query.worstLoss ?? Infinity) - slack;
  const marginOf = marginOfLot(rules, preset);
  const best = RETURN_WEIGHTS.map((): Suggestion<P["id"]> | undefined => undefined);
  const scores = RETURN_WEIGHTS.map(() => -Infinity);
  let searched = 0;

  for (const shelf of expirySlices(
    preset,
    [...offers.keys()],
    (contract, leg) => !!offers.get(contract)?.[presetSide(leg)],
  )) {
    if (!canHedge(strategy, preset, shelf)) continue;
    const distribution = distributionOn(strategy, shelf.expiry);
    const table = preset.legs.map((leg, n) => {
      const held =
        leg.type === "underlying" &&
        candidateLeg(
          strategy,
          query,
          underlyingLegFor(strategy, presetSide(leg), shelf.size / underlyingLot(rules)),
        );
      return shelf.strikes.map((_, index) => {
        const contract = shelf.contracts[n]?.[index];
        return held || (contract && offers.get(contract)?.[presetSide(leg)]);
      });
    });
    const lot: CandidateLot = { legs: [], counts: preset.legs.map(({ ratio }) => Math.abs(ratio)) };

    eachPlacement(preset, shelf, (indices) => {
      searched++;
      let [atTarget, capital] = [0, 0];
      preset.legs.forEach(({ slot, ratio }, n) => {
        const offer = table[n]?.[indices[slot] as number] as CandidateLeg;
        lot.legs[n] = offer;
        atTarget += Math.abs(ratio) * offer.atTarget;
        capital += Math.abs(ratio) * offer.outlay;
      });
      if (atTarget < 1e-6) return;
      capital += marginOf(lot);
      if (capital <= 0 || capital > budget) return;

      const profile = profileOfLot(lot, shelf.expiry);
      if (profile.slope < 0 && bearable < Infinity) return;
      const { chance, worstLoss, bestGain } = spansExpiries(preset)
        ? oddsByModel(profile, distribution)
        : oddsFromKinks(
            profile,
            indices.map((index) => shelf.strikes[index] as number),
            distribution,
          );
      // Legs that keep their own volatilities can, before expiry, show a gain that no price could give.
      atTarget = Math.min(atTarget, bestGain);
      if (worstLoss > bearable || atTarget < 1e-6) return;

      const figures = { chance, targetReturn: atTarget / capital };
      RETURN_WEIGHTS.forEach((leaning, rank) => {
        const score = scoreOf(figures, leaning);
        if (score <= (scores[rank] as number)) return;
        const unit = lot.legs.map(({ leg }, n) => ({
          ...leg,
          count: leg.count * (lot.counts[n] as number),
        }));
        const limits = [
          budget / capital,
          worstLoss > 0 && bearable < Infinity ? bearable / worstLoss : Infinity,
        ];
        const lots = Math.floor(Math.min(...limits, ...unit.map(({ count }) => MOST_COUNT / count)));
        const legs = unit.map((leg) => ({ ...leg, count: leg.count * lots }));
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
  const offers = candidateLegs(strategy, query);
  const canSell = rulesOf(strategy).underlying === "futures";
  const results = presets
    .filter((preset) => canSell || !sellsUnderlying(preset))
    .map((preset) => searchPreset(strategy, query, offers, preset));
  return {
    searched: results.reduce((sum, { searched }) => sum + searched, 0),
    rankings: RETURN_WEIGHTS.map((leaning, rank) =>
      results
        .flatMap(({ best }) => best[rank] ?? [])
        .sort((a, b) => scoreOf(b, leaning) - scoreOf(a, leaning)),
    ),
  };
}
