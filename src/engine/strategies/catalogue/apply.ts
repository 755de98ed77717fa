import { InputError, type JalaliDate, type Side, sideOf } from "../../core/index.ts";
import { contractOf, expiriesOf, UNDERLYING, underlyingLot } from "../../instruments/index.ts";
import {
  type ListedContract,
  type MarketState,
  type OptionChain,
  tradablePrice,
} from "../../market/index.ts";
import { firstExpiry, type Quantity } from "../../portfolio/index.ts";
import type { Rulebook } from "../../rules/index.ts";
import { quoteTrade } from "../quoted-trades.ts";
import { chainOf, type Strategy, withLegs } from "../strategy.ts";
import { type ExpirySlice, eachPlacement, expirySlices, strikeGrids } from "./expiry-slices.ts";
import { type Preset, type PresetLeg, spansExpiries } from "./preset.ts";

/** A preset is placed among this many strikes on each side of the price, which keeps huge boards quick. */
const NEARBY_STRIKES = 12;

export const presetSide = ({ ratio }: PresetLeg): Side => (ratio > 0 ? "long" : "short");

/** Where a price stands among ascending strikes: 2.5 is midway between the third and the fourth. */
function placeAmong(strikes: readonly number[], price: number): number {
  const above = strikes.findIndex((strike) => strike > price);
  if (above <= 0) return above === 0 ? 0 : strikes.length - 1;
  const [low, high] = [strikes[above - 1] as number, strikes[above] as number];
  return above - 1 + (price - low) / (high - low);
}

function nearestPlacement(preset: Preset, whole: ExpirySlice, price: number): number[] | undefined {
  const here = placeAmong(whole.strikes, price);
  const nearby = (row: ExpirySlice["contracts"][number]) =>
    row.map((candidate, index) => (Math.abs(index - here) <= NEARBY_STRIKES ? candidate : undefined));
  const slice = { ...whole, contracts: whole.contracts.map(nearby) };
  let best: number[] | undefined;
  let least = Infinity;
  eachPlacement(preset, slice, (indices) => {
    const miss = preset.rungs.reduce(
      (sum, rung, slot) => sum + ((indices[slot] as number) - here - rung) ** 2,
      0,
    );
    if (miss < least) [best, least] = [[...indices], miss];
  });
  return best;
}

/** Whether whole shares or futures contracts can match a slice's contracts, where the preset holds any. */
export function canHedge(rules: Rulebook, preset: Preset, { size }: ExpirySlice): boolean {
  return size % underlyingLot(rules) === 0 || preset.legs.every(({ type }) => type !== "underlying");
}

/** What `lots` lots of a preset hold on a chain: around today's price, and in `month` if that will do. */
export function placePreset(
  market: MarketState,
  { prices, contracts }: OptionChain,
  preset: Preset,
  lots: number,
  month: JalaliDate,
): Quantity[] {
  if (contracts.length === 0) throw new InputError("board-expired", "board");
  const tradable = (contract: ListedContract, leg: PresetLeg): boolean =>
    prices === "model" || !!tradablePrice(contract, presetSide(leg));
  if (!contracts.some((contract) => preset.legs.some((leg) => tradable(contract, leg)))) {
    throw new InputError("board-unpriced", "board");
  }
  if (spansExpiries(preset) && expiriesOf(contracts).length < 2)
    throw new InputError("board-lacks-expiries", "board");

  const slices = expirySlices(preset, strikeGrids(contracts, spansExpiries(preset)), tradable).filter(
    (slice) => canHedge(market.rules, preset, slice),
  );
  // Contracts that expire today are the last resort.
  const rank = ({ expiry }: ExpirySlice): number => (expiry === market.date ? 2 : expiry === month ? 0 : 1);
  for (const slice of slices.sort((a, b) => rank(a) - rank(b))) {
    const placement = nearestPlacement(preset, slice, Number(market.price));
    if (!placement) continue;
    return preset.legs.map(({ ratio, slot }, n) => {
      const contract = slice.contracts[n]?.[placement[slot] as number];
      return contract
        ? { instrument: contractOf(contract), count: ratio * lots }
        : { instrument: UNDERLYING, count: (ratio * lots * slice.size) / underlyingLot(market.rules) };
    });
  }
  throw new InputError("board-lacks-strikes", "board");
}

/** A preset's legs in place of the strategy's own. */
export function applyPreset(
  strategy: Strategy,
  preset: Preset,
  lots = 1,
  month = firstExpiry(strategy.book, strategy.market),
): Strategy {
  const { market } = withLegs(strategy, []);
  const placed = placePreset(market, chainOf(strategy), preset, lots, month);
  return withLegs(
    strategy,
    placed.map(({ instrument, count }) => quoteTrade(market, instrument, sideOf(count), Math.abs(count))),
  );
}
