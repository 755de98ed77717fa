import { isContract } from "../../instruments/index.ts";
import { positionsOf, signedUnits } from "../../portfolio/index.ts";
import type { Strategy } from "../strategy.ts";
import { fitsWings, type Preset, type PresetLeg } from "./preset.ts";

interface Pattern {
  /** Netted by series, with each ratio in units of the underlying. */
  legs: PresetLeg[];
  strikes: number[];
}

function patternOf({ book, market }: Strategy): Pattern | undefined {
  const series = new Map<
    string,
    { type: PresetLeg["type"]; strike: number; expiry: string; ratio: number }
  >();
  for (const position of positionsOf(book, market)) {
    const { instrument } = position;
    const [strike, expiry] = isContract(instrument)
      ? [Number(instrument.strike), instrument.expiry]
      : [0, ""];
    // Contracts that differ only in size count as one leg.
    const key = [instrument.type, strike, expiry].join();
    const ratio = (series.get(key)?.ratio ?? 0) + signedUnits(market.rules, position).toNumber();
    series.set(key, { type: instrument.type, strike, expiry, ratio });
  }
  const held = [...series.values()].filter(({ ratio }) => ratio !== 0);
  const options = held.filter(({ type }) => type !== "underlying");
  const strikes = [...new Set(options.map(({ strike }) => strike))].sort((a, b) => a - b);
  const expiries = [...new Set(options.map(({ expiry }) => expiry))].sort();
  if (expiries.length > 2) return undefined;
  const legs = held.map(({ type, strike, expiry, ratio }) => ({
    type,
    ratio,
    slot: Math.max(strikes.indexOf(strike), 0),
    later: expiry === expiries[1],
  }));
  return { legs, strikes };
}

function matches(preset: Preset, { legs, strikes }: Pattern): boolean {
  if (legs.length !== preset.legs.length) return false;
  const pairs = preset.legs.map((wanted) => {
    const held = legs.find(
      ({ type, slot, later }) => type === wanted.type && slot === wanted.slot && later === wanted.later,
    );
    return { wanted: Math.abs(wanted.ratio), held: (held?.ratio ?? 0) * Math.sign(wanted.ratio) };
  });
  const inProportion = pairs.every((a) =>
    pairs.every((b) =>
      preset.anyRatio
        ? Math.sign(a.held - b.held) === Math.sign(a.wanted - b.wanted)
        : a.held * b.wanted === b.held * a.wanted,
    ),
  );
  return pairs.every(({ held }) => held > 0) && inProportion && fitsWings(preset, strikes);
}

/** The preset that the open positions make, whatever its strikes, count and order of legs. */
export function recognise<P extends Preset>(strategy: Strategy, presets: readonly P[]): P | undefined {
  const pattern = patternOf(strategy);
  return pattern && presets.find((preset) => matches(preset, pattern));
}
