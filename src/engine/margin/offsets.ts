import { dec } from "../core/index.ts";
import type { Contract, OptionType, Side } from "../instruments/index.ts";
import type { Offset, Provenance, Rulebook } from "../rules/index.ts";

export interface HeldOption extends Contract {
  side: Side;
  count: number;
}

/** `count` written contracts that are margined alike. Every written contract falls in one group. */
export type MarginGroup<T> = { count: number; short: T } & (
  | { kind: "uncovered" }
  | { kind: "covered-call"; provenance: Provenance }
  | { kind: "spread"; provenance: Provenance; long: T }
  /** `short` is the call. */
  | { kind: "straddle"; provenance: Provenance; put: T }
);

interface Unpaired<T> {
  leg: T;
  left: number;
}

function sameTerms(a: Contract, b: Contract): boolean {
  return a.expiry === b.expiry && a.size === b.size;
}

/** Each of the first takes what is left of the second, both in their own order. */
function pair<T extends Contract>(
  first: Unpaired<T>[],
  second: Unpaired<T>[],
): { count: number; one: T; other: T }[] {
  const pairs = [];
  for (const one of first) {
    for (const other of second) {
      const count = sameTerms(one.leg, other.leg) ? Math.min(one.left, other.left) : 0;
      if (count === 0) continue;
      one.left -= count;
      other.left -= count;
      pairs.push({ count, one: one.leg, other: other.leg });
    }
  }
  return pairs;
}

/** Pairs legs by the rulebook's offsets, in its order and lowest strikes first. No price enters. */
export function marginGroups<T extends HeldOption>(
  rules: Rulebook,
  legs: readonly T[],
  shares: number,
): MarginGroup<T>[] {
  const pool = legs
    .map((leg) => ({ leg, left: leg.count }))
    .sort((a, b) => dec(a.leg.strike).comparedTo(b.leg.strike));
  const open = (side: Side, type?: OptionType): Unpaired<T>[] =>
    pool.filter(({ leg, left }) => left > 0 && leg.side === side && leg.type === (type ?? leg.type));

  const offsets: Record<Offset, (provenance: Provenance) => MarginGroup<T>[]> = {
    "covered-call": (provenance) => {
      let free = Math.max(shares, 0);
      return open("short", "call").flatMap((call) => {
        const count = Math.min(call.left, Math.floor(free / call.leg.size));
        call.left -= count;
        free -= count * call.leg.size;
        return count > 0 ? [{ kind: "covered-call", provenance, count, short: call.leg }] : [];
      });
    },
    spread: (provenance) =>
      (["call", "put"] as const)
        .flatMap((type) => pair(open("short", type), open("long", type)))
        .map(({ count, one, other }) => ({ kind: "spread", provenance, count, short: one, long: other })),
    straddle: (provenance) =>
      pair(open("short", "call"), open("short", "put")).map(({ count, one, other }) => ({
        kind: "straddle",
        provenance,
        count,
        short: one,
        put: other,
      })),
  };

  const paired = rules.margin.offsets.flatMap((offset) => offsets[offset.value](offset));
  const uncovered = open("short").map(
    ({ leg, left }): MarginGroup<T> => ({ kind: "uncovered", count: left, short: leg }),
  );
  return [...paired, ...uncovered];
}
