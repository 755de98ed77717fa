import type { JalaliDate } from "../../core/index.ts";
import { expiriesOf } from "../../instruments/index.ts";
import type { ListedContract } from "../../market/index.ts";
import { fitsWings, type Preset, type PresetLeg, spansExpiries } from "./preset.ts";

/** The contracts that one placement of a preset can draw on: one size, and one expiry or a pair. */
export interface ExpirySlice {
  size: number;
  expiry: JalaliDate;
  /** Ascending. */
  strikes: number[];
  /** For each of the preset's legs, what it may trade at each strike; nothing for the underlying. */
  contracts: (ListedContract | undefined)[][];
}

/** Earliest expiries first. `tradable` says whether a contract has a price for that leg. */
export function expirySlices(
  preset: Preset,
  contracts: readonly ListedContract[],
  tradable: (contract: ListedContract, leg: PresetLeg) => boolean,
): ExpirySlice[] {
  const expiries = expiriesOf(contracts);
  const pairs = expiries.flatMap((near, index) =>
    (spansExpiries(preset) ? expiries.slice(index + 1) : [near]).map((far) => ({ near, far })),
  );
  return pairs.flatMap(({ near, far }) => {
    const months = contracts.filter(({ expiry }) => expiry === near || expiry === far);
    return [...new Set(months.map(({ size }) => size))].map((size) => {
      const ofSize = months.filter((contract) => contract.size === size);
      const strikes = [...new Set(ofSize.map(({ strike }) => Number(strike)))].sort((a, b) => a - b);
      const byLeg = preset.legs.map((leg) => {
        const usable = ofSize.filter(
          (c) => c.type === leg.type && c.expiry === (leg.later ? far : near) && tradable(c, leg),
        );
        const byStrike = new Map(usable.map((contract) => [Number(contract.strike), contract]));
        return strikes.map((strike) => byStrike.get(strike));
      });
      return { size, expiry: near, strikes, contracts: byLeg };
    });
  });
}

/** Visits every way to place a preset on a slice, as each slot's index and strike. The arrays are reused. */
export function eachPlacement(
  preset: Preset,
  slice: ExpirySlice,
  visit: (indices: readonly number[], strikes: number[]) => void,
): void {
  const open = preset.rungs.map((_, slot) =>
    slice.strikes.flatMap((_, index) =>
      preset.legs.every(
        (leg, n) => leg.type === "underlying" || leg.slot !== slot || slice.contracts[n]?.[index],
      )
        ? [index]
        : [],
    ),
  );
  const indices = preset.rungs.map(() => 0);
  const strikes = preset.rungs.map(() => 0);
  const fill = (slot: number, above: number): void => {
    for (const index of open[slot] as number[]) {
      if (index <= above) continue;
      indices[slot] = index;
      strikes[slot] = slice.strikes[index] as number;
      if (slot + 1 < open.length) fill(slot + 1, index);
      else if (fitsWings(preset, strikes)) visit(indices, strikes);
    }
  };
  fill(0, -1);
}
