import { groupedBy, type JalaliDate, type OptionType } from "../../core/index.ts";
import { expiriesOf } from "../../instruments/index.ts";
import type { ListedContract } from "../../market/index.ts";
import { fitsWings, type Preset, type PresetLeg } from "./preset.ts";

/** The contracts that one placement of a preset can draw on: one size, and one expiry or a pair. */
export interface ExpirySlice {
  size: number;
  expiry: JalaliDate;
  /** Ascending. */
  strikes: number[];
  /** For each of the preset's legs, what it may trade at each strike; nothing for the underlying. */
  contracts: (ListedContract | undefined)[][];
}

type AtStrikes = Record<OptionType, (ListedContract | undefined)[]>;

/** The calls and puts of one size at each strike, in one expiry and in the later one of its pair. */
export interface StrikeGrid extends Omit<ExpirySlice, "contracts"> {
  near: AtStrikes;
  far: AtStrikes;
}

function atStrikes(
  contracts: readonly ListedContract[],
  month: JalaliDate,
  strikes: readonly number[],
): AtStrikes {
  const places = new Map(strikes.map((strike, index) => [strike, index]));
  const placed: AtStrikes = { call: strikes.map(() => undefined), put: strikes.map(() => undefined) };
  for (const contract of contracts) {
    // Of two rows with the same terms the first counts, as it does for a leg in the builder.
    if (contract.expiry === month)
      placed[contract.type][places.get(Number(contract.strike)) as number] ??= contract;
  }
  return placed;
}

/** Earliest expiries first. They do not depend on the preset, so a search of many makes them once. */
export function strikeGrids(contracts: readonly ListedContract[], twoExpiries: boolean): StrikeGrid[] {
  const expiries = expiriesOf(contracts);
  const pairs = expiries.flatMap((first, index) =>
    (twoExpiries ? expiries.slice(index + 1) : [first]).map((second) => [first, second] as const),
  );
  return pairs.flatMap(([first, second]) => {
    const months = contracts.filter(({ expiry }) => expiry === first || expiry === second);
    return groupedBy(months, ({ size }) => String(size)).map((ofSize) => {
      const strikes = [...new Set(ofSize.map(({ strike }) => Number(strike)))].sort((a, b) => a - b);
      const near = atStrikes(ofSize, first, strikes);
      const far = twoExpiries ? atStrikes(ofSize, second, strikes) : near;
      return { size: ofSize[0].size, expiry: first, strikes, near, far };
    });
  });
}

/** `tradable` says whether a contract has a price for that leg. */
export function expirySlices(
  preset: Preset,
  grids: readonly StrikeGrid[],
  tradable: (contract: ListedContract, leg: PresetLeg) => boolean,
): ExpirySlice[] {
  return grids.map(({ size, expiry, strikes, near, far }) => {
    const contracts = preset.legs.map((leg) =>
      leg.type === "underlying"
        ? []
        : (leg.later ? far : near)[leg.type].map((one) => (one && tradable(one, leg) ? one : undefined)),
    );
    return { size, expiry, strikes, contracts };
  });
}

/** Visits every way to place a preset on a slice, as each slot's index and strike. The arrays are reused. */
export function eachPlacement(
  preset: Preset,
  slice: ExpirySlice,
  visit: (indices: readonly number[], strikes: number[]) => void,
): void {
  const all = slice.strikes.map((_, index) => index);
  const open = preset.rungs.map(() => all);
  preset.legs.forEach(({ type, slot }, n) => {
    if (type !== "underlying")
      open[slot] = (open[slot] as number[]).filter((index) => slice.contracts[n]?.[index]);
  });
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
