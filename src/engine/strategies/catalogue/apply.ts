import { InputError } from "../../core/index.ts";
import { type Side, underlyingLot } from "../../instruments/index.ts";
import { type BuiltInBoard, boardOf, expiriesOf, type ListedContract } from "../../market/index.ts";
import { rulesOf } from "../../rules/index.ts";
import { legFor, marketQuote, underlyingLegFor } from "../quoted-trades.ts";
import { firstExpiry, type Leg, type Strategy } from "../strategy.ts";
import { type ExpirySlice, eachPlacement, expirySlices } from "./expiry-slices.ts";
import { type Preset, type PresetLeg, spansExpiries } from "./preset.ts";

/** A preset is placed among this many strikes on each side of the price, which keeps huge boards quick. */
const NEARBY_STRIKES = 12;
export const USUAL_RATE = 0.3;

export const presetSide = ({ ratio }: PresetLeg): Side => (ratio > 0 ? "long" : "short");

/** Where a price stands among ascending strikes: 2.5 is midway between the third and the fourth. */
function rungOf(strikes: readonly number[], price: number): number {
  const above = strikes.findIndex((strike) => strike > price);
  if (above <= 0) return above === 0 ? 0 : strikes.length - 1;
  const [low, high] = [strikes[above - 1] as number, strikes[above] as number];
  return above - 1 + (price - low) / (high - low);
}

function nearestPlacing(
  preset: Preset,
  whole: ExpirySlice,
  price: number,
): { shelf: ExpirySlice; indices: number[] } | undefined {
  const here = rungOf(whole.strikes, price);
  const nearby = (row: ExpirySlice["contracts"][number]) =>
    row.map((offer, index) => (Math.abs(index - here) <= NEARBY_STRIKES ? offer : undefined));
  const shelf = { ...whole, contracts: whole.contracts.map(nearby) };
  let best: number[] | undefined;
  let least = Infinity;
  eachPlacement(preset, shelf, (indices) => {
    const miss = preset.rungs.reduce(
      (sum, rung, slot) => sum + ((indices[slot] as number) - here - rung) ** 2,
      0,
    );
    if (miss < least) [best, least] = [[...indices], miss];
  });
  return best && { shelf, indices: best };
}

/** Whether whole shares or futures contracts can match a shelf's contracts, where the preset holds any. */
export function canHedge(strategy: Strategy, preset: Preset, { size }: ExpirySlice): boolean {
  return (
    size % underlyingLot(rulesOf(strategy)) === 0 || preset.legs.every(({ type }) => type !== "underlying")
  );
}

/** The legs of `lots` lots of a preset at the given strikes of a shelf. */
export function placedLegs(
  strategy: Strategy,
  preset: Preset,
  shelf: ExpirySlice,
  indices: readonly number[],
  lots: number,
): Leg[] {
  return preset.legs.map((leg, n) => {
    const count = Math.abs(leg.ratio) * lots;
    const contract = shelf.contracts[n]?.[indices[leg.slot] as number];
    return contract
      ? legFor(strategy, contract, presetSide(leg), count)
      : underlyingLegFor(strategy, presetSide(leg), (count * shelf.size) / underlyingLot(rulesOf(strategy)));
  });
}

/** The strategy with a preset's legs in place of its own: around today's price, in its present month if that will do. */
export function applyPreset(strategy: Strategy, preset: Preset, lots = 1): Strategy {
  const { prices, contracts } = boardOf(strategy);
  if (contracts.length === 0) throw new InputError("board-expired", "board");
  const tradable = (contract: ListedContract, leg: PresetLeg): boolean =>
    prices === "model" || !!marketQuote(contract, presetSide(leg));
  if (!contracts.some((contract) => preset.legs.some((leg) => tradable(contract, leg)))) {
    throw new InputError("board-unpriced", "board");
  }
  if (spansExpiries(preset) && expiriesOf(contracts).length < 2)
    throw new InputError("board-lacks-expiries", "board");
  const month = firstExpiry(strategy);
  const shelves = expirySlices(preset, contracts, tradable).filter((shelf) =>
    canHedge(strategy, preset, shelf),
  );
  // Contracts that expire today are the last resort.
  const rank = ({ expiry }: ExpirySlice): number => (expiry === strategy.date ? 2 : expiry === month ? 0 : 1);
  for (const shelf of shelves.sort((a, b) => rank(a) - rank(b))) {
    const placing = nearestPlacing(preset, shelf, Number(strategy.underlying.price));
    if (!placing) continue;
    const { postedMargin: _, ...rest } = strategy;
    return { ...rest, legs: placedLegs(strategy, preset, placing.shelf, placing.indices, lots) };
  }
  throw new InputError("board-lacks-strikes", "board");
}

/** An empty position on a built-in board. */
export function emptyStrategy({ id, rulebook, date, underlying, volatility }: BuiltInBoard): Strategy {
  return {
    kind: "strategy",
    version: 1,
    rulebook,
    date,
    underlying,
    volatility,
    rate: USUAL_RATE,
    fees: false,
    board: { kind: "built-in", id },
    legs: [],
  };
}
