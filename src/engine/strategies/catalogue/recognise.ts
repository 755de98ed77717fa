import { signedUnits } from "../../portfolio/index.ts";
import { rulesOf } from "../../rules/index.ts";
import { isOption, type Strategy } from "../strategy.ts";
import { fitsWings, type Preset, type PresetLeg } from "./preset.ts";

interface Pattern {
  /** Netted by series, with each ratio in units of the underlying. */
  legs: PresetLeg[];
  strikes: number[];
}

function patternOf(strategy: Strategy): Pattern | undefined {
  const rules = rulesOf(strategy);
  const series = new Map<
    string,
    { type: PresetLeg["type"]; strike: number; expiry: string; ratio: number }
  >();
  for (const leg of strategy.legs) {
    const [strike, expiry] = isOption(leg) ? [Number(leg.strike), leg.expiry] : [0, ""];
    const key = [leg.type, strike, expiry].join();
    const ratio = (series.get(key)?.ratio ?? 0) + signedUnits(rules, leg).toNumber();
    series.set(key, { type: leg.type, strike, expiry, ratio });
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

/** The preset that a position is, whatever its strikes, count and order of legs. */
export function recognise<P extends Preset>(strategy: Strategy, presets: readonly P[]): P | undefined {
  const pattern = patternOf(strategy);
  return pattern && presets.find((preset) => matches(preset, pattern));
}
